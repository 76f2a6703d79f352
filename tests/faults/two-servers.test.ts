import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, test } from 'vitest';
import { addProduct, lineOf, stockOf, unique } from '../support/client';
import { eventually, until } from './support/patience';
import { checkedMall } from './support/scenario';
import { addCard, addCoupon, buy, checkOut, fillCart, openShop, PLENTY } from './support/shops';

const RIVALS = 12;
const mall = checkedMall((mall) => mall.startFleet({ webs: 2 }));
let shop;

beforeAll(async () => {
  shop = await openShop(mall);
});

describe('an edit through one web server', () => {
  const listeners = () => mall.webs[1].proxy.listeners();
  const readers = () =>
    mall.webs.flatMap((web) => [
      () => shop.guest.via(web).page(`/products/${shop.products[0].slug}`),
      () => shop.guest.via(web).page('/'),
      () => shop.guest.via(web).request('GET', `/products/${shop.products[0].slug}`),
    ]);
  const readAll = () => Promise.all(readers().map(async (read) => (await read()).text));

  /** The product's name is in the page cache, and the store's in the directory too. */
  async function edit() {
    const names = { product: unique('Product'), store: unique('Store') };
    await shop.admin.patch(`/admin/products/${shop.products[0].slug}`, { name: names.product });
    await shop.admin.patch('/admin/settings', { name: names.store });
    return names;
  }

  async function expectShown({ product, store }) {
    const ofStore = mall.webs.map(async (web) => (await shop.guest.via(web).request('GET', '/store')).text);
    const [texts, stores] = await Promise.all([readAll(), Promise.all(ofStore)]);
    expect(texts.map((text) => text.includes(product))).toEqual(texts.map(() => true));
    expect(stores.map((text) => text.includes(store))).toEqual([true, true]);
  }

  /** Judged by when the requests leave, so a slow answer is no failure. */
  async function expectEditToShowInASecond() {
    await readAll();
    const names = await edit();
    await sleep(1000);
    await expectShown(names);
  }

  /** A change that nobody announces stays unseen, which shows that these pages do come from a cache. */
  function expectCaching() {
    return eventually(async () => {
      const page = () => shop.guest.via(mall.webs[1]).page(`/products/${shop.products[0].slug}`);
      const name = unique('Unannounced');
      await page();
      await mall.sql`update products set name = ${mall.sql.json({ en: name })} where id = ${shop.products[0].id}`;
      await sleep(600);
      expect((await page()).text).not.toContain(name);
    });
  }

  test('shows on both within a second', async () => {
    await expectCaching();
    await expectEditToShowInASecond();
  });

  test("does so when the other's listener has just lost its connection, and afterwards", async () => {
    await readAll();
    expect(listeners()).toHaveLength(1);
    listeners()[0].cut();
    const names = await edit();
    await sleep(1000);
    await expectShown(names);
    await expectCaching();
    await expectEditToShowInASecond();
  });

  test('does so while that listener cannot come back', async () => {
    mall.webs[1].proxy.keepListenersOut();
    try {
      await sleep(300);
      await expectEditToShowInASecond();
    } finally {
      await mall.webs[1].proxy.mend();
    }
    await expectCaching();
  });

  test('shows once a listener that fell silent has been replaced', async () => {
    await readAll();
    listeners()[0].silence();
    const names = await edit();
    await until('a new listener', () => listeners().length === 1);
    await sleep(1000);
    await expectShown(names);
  });
});

describe('rivals at both web servers', () => {
  const webOf = (index) => mall.webs[index % 2];
  const atOnce = (act) => Promise.all(Array.from({ length: RIVALS }, (_, index) => act(index)));

  async function race(wishOf) {
    const carts = await atOnce((index) => fillCart(shop.guest.via(webOf(index)), wishOf(index)));
    const receipts = await atOnce((index) => checkOut(mall, shop, shop.guest.via(webOf(index)), carts[index]));
    return {
      orders: receipts.flatMap(({ order }) => order ?? []),
      refusals: [...new Set(receipts.flatMap(({ refusal }) => refusal ?? []))],
    };
  }

  /** Nothing but what they race for makes these carts wait for each other. */
  const untracked = async () => ({ lines: [lineOf(await addProduct(shop, { price: 1000 }))] });

  test('get the last five units, whichever way round their lines are', async () => {
    const products = [await addProduct(shop, { stock: 5 }), await addProduct(shop, { stock: PLENTY })];
    const lines = products.map((product) => lineOf(product));
    const { orders, refusals } = await race((index) => ({ lines: index % 4 < 2 ? lines : lines.toReversed() }));

    expect([orders.length, refusals]).toEqual([5, ['out_of_stock']]);
    expect([await stockOf(shop, products[0]), await stockOf(shop, products[1])]).toEqual([0, PLENTY - 5]);
  });

  test("get a coupon's three uses", async () => {
    const wish = { ...(await untracked()), coupon: await addCoupon(shop, 3) };
    const { orders, refusals } = await race(() => wish);
    expect([orders.map(({ totals }) => totals.discount), refusals]).toEqual([[70, 70, 70], ['coupon_unavailable']]);
  });

  test('spend a gift card as far as it goes', async () => {
    const wish = await untracked();
    const { total } = (await fillCart(shop.guest, wish)).totals;
    const giftCode = await addCard(shop, 2 * total + 500);
    const { orders, refusals } = await race(() => ({ ...wish, giftCode }));
    expect([orders.length, refusals]).toEqual([2, ['gift_card_changed']]);
  });

  test('get one order for one cart', async () => {
    const cart = await fillCart(shop.guest, { lines: [lineOf(shop.products[1])] });
    const receipts = await atOnce((index) => checkOut(mall, shop, shop.guest.via(webOf(index)), cart));
    expect(new Set(receipts.map(({ order }) => order.id)).size).toBe(1);
  });

  test.for(['cash', 'a gift card'])('refund no more than was paid in %s', async (means) => {
    const giftCode = means === 'cash' ? undefined : await addCard(shop, 100_000);
    const { order } = await buy(mall, shop, { ...(await untracked()), giftCode });
    if (!giftCode) await shop.admin.post(`/admin/orders/${order.id}/payments`, {});
    const amount = Math.floor(order.totals.total / 3);
    const answers = await atOnce((index) =>
      shop.admin.via(webOf(index)).request('POST', `/admin/orders/${order.id}/refunds`, { amount }),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 201, ...Array(RIVALS - 3).fill(422)]);
  });
});
