import { Agent } from 'node:http';
import { expect, test } from 'vitest';
import { chanceFrom, SEED } from './support/chance';
import { secondsSince } from './support/patience';
import { checkedMall } from './support/scenario';
import { anyWish, buy, payAndRefund } from './support/shops';
import { buildTown, centsIn, markOf, marksIn } from './support/town';

const CONNECTIONS = 200;
const VISITS = 6;
const mall = checkedMall((mall) => mall.startWhole({ sendsMail: false }));

async function catalogPage({ client, shop, isMember }, path) {
  const { status, text } = await client.page(path);
  const [own, ...alsoShown] = isMember ? [shop.groupCents, shop.cents] : [shop.cents];
  const cents = centsIn(text).filter((shown) => !alsoShown.includes(shown));
  expect([status, cents], `${shop.mark} ${path}`).toEqual([200, [own]]);
  expect(marksIn(text)).toEqual(expect.arrayContaining([shop.mark, shop.catalogMark]));
}

function expectOwnPrices({ shop, isMember }, products) {
  const prices = products.map(({ variants }) => variants[0].price);
  expect(prices).toEqual(products.map((product) => shop.priceOf(product, isMember)));
}

const anyonesVisits = [
  (person) => catalogPage(person, '/'),
  (person) => catalogPage(person, '/search?q=item'),
  (person, chance) => catalogPage(person, `/products/${chance.pick(person.shop.products).slug}`),
  async (person, chance) =>
    expectOwnPrices(person, [await person.client.get(`/products/${chance.pick(person.shop.products).slug}`)]),
  async (person, chance) => {
    const { items } = await person.client.get(chance.pick(['/products', '/products?q=item']));
    expect(items).toHaveLength(person.shop.products.length);
    expectOwnPrices(person, items);
  },
];

const customersVisits = [
  async ({ client, mark }) => expect((await client.page('/account')).text).toContain(mark),
  async ({ client, mark }) => expect((await client.get('/me')).firstName).toBe(mark),
  async ({ client }) => expect((await client.page('/api/visitor')).status).toBe(200),
  async ({ client, orders }) => {
    const { items } = await client.get('/me/orders');
    expect(items.map(({ number }) => number).sort()).toEqual(orders.map(({ number }) => number).sort());
  },
];

/** Staff handle some of the orders at once, so that their locks meet those of other checkouts. */
async function purchase({ client, shop, mark, isMember, orders }, chance) {
  const wish = { ...anyWish(shop, chance), email: `${mark}@example.com` };
  const { order } = await buy(mall, shop, wish, client);
  if (!order) return;
  orders.push(order);
  const productOf = ({ variantId }) => shop.products.find(({ variants }) => variants[0].id === variantId);
  expect(order.lines.map(({ unitPrice }) => unitPrice)).toEqual(
    wish.lines.map((line) => shop.priceOf(productOf(line), isMember)),
  );
  expect((await client.page(`/orders/${order.key}`)).text).toContain(shop.catalogMark);

  const admin = shop.admin.with(client.manner);
  const path = `/admin/orders/${order.id}`;
  const lines = order.lines.map(({ id }) => ({ lineId: id, quantity: 1 }));
  await [
    () => payAndRefund(admin, order),
    () => admin.post(`${path}/cancel`, {}),
    () => admin.post(`${path}/returns`, { lines, status: 'received', restock: true }),
    () => shop.root.patch(`/admin/products/${productOf(wish.lines[0]).slug}`, { model: order.number }),
  ][chance.below(8)]?.();
}

test('200 connections browse and buy with no 5xx, no deadlock, and nothing of another store or customer', async () => {
  const chance = chanceFrom(SEED);
  const { shops, customers } = await buildTown(mall);
  const faults = [];
  let answers = 0;

  const people = Array.from({ length: CONNECTIONS }, (_, number) => {
    const shop = shops[number % shops.length];
    const person = customers[number] ?? { shop, mark: markOf('guest', number), client: shop.guest };
    const ownMarks = [person.mark, shop.mark, shop.catalogMark];
    function inspect(request, { status, text }) {
      answers += 1;
      const foreign = marksIn(text).filter((mark) => !ownMarks.includes(mark));
      if (status >= 500 || foreign.length > 0) faults.push({ request, status, foreign });
    }
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    return { ...person, agent, orders: [], chance: chance.fork(), client: person.client.with({ agent, inspect }) };
  });

  const began = performance.now();
  const outcomes = await Promise.allSettled(
    people.map(async (person) => {
      const { chance, isCustomer } = person;
      const visits = isCustomer ? [...anyonesVisits, ...customersVisits] : anyonesVisits;
      for (let visit = 0; visit < VISITS; visit += 1)
        await (chance.oneIn(isCustomer ? 4 : 8) ? purchase : chance.pick(visits))(person, chance);
    }),
  );
  const connections = people.flatMap(({ agent }) => Object.values(agent.freeSockets).flat());
  for (const { agent } of people) agent.destroy();
  const orders = people.flatMap((person) => person.orders);
  console.log(
    `  ${answers} answers on ${connections.length} connections, ${orders.length} orders, ${secondsSince(began)} s`,
  );

  expect(faults).toEqual([]);
  for (const { reason } of outcomes) if (reason) throw reason;
  expect(orders.length).toBeGreaterThan(CONNECTIONS / 4);
  expect(mall.logLines().filter(({ level }) => level === 'error')).toEqual([]);
});
