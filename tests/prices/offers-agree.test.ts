import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isOnSpecial, lowestOffer } from '@/lib/engine/catalog/prices/offers';
import { priceBreaks, specials } from '@/lib/engine/catalog/prices/schema';
import { readShopProducts } from '@/lib/engine/catalog/read-shop-products';
import { listings } from '@/lib/engine/catalog/schema';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { storeReader, storeTransaction } from '@/lib/platform/db/handles';
import { guest } from '@/lib/platform/operations/access';
import { addGroupWith } from '../groups/support';
import { addProduct } from '../support/client';
import { openStore } from '../support/mall';
import { addRate } from '../support/selling';

const CURRENCIES = ['USD', 'EUR', 'JPY', 'KWD'];
const day = (number) => new Date(Date.UTC(2090, 0, 1 + number));

// Small amounts meet on halves and ties, and large ones outgrow a float.
const amount = fc.oneof(fc.nat(30), fc.nat(1e9));
const special = fc.record({
  variant: fc.option(fc.nat(1), { freq: 2 }),
  reduction: fc.oneof(
    amount.map((price) => ({ price })),
    fc.integer({ min: 1, max: 1e6 }).map((units) => ({ percentOff: (units / 1e4).toFixed(4) })),
    fc.constant({ percentOff: '50' }),
  ),
  starts: fc.nat(3),
  lasts: fc.option(fc.integer({ min: 1, max: 3 })),
});
const step = fc.record({ variant: fc.nat(1), list: fc.nat(3), quantity: fc.constantFrom(1, 1, 5), price: amount });
const pricedProduct = fc.record({
  taxClass: fc.constantFrom('standard', 'reduced', 'zero'),
  prices: fc.tuple(amount, amount),
  specials: fc.array(special, { maxLength: 3 }),
  steps: fc.uniqueArray(step, { maxLength: 4, selector: ({ price: _, ...cell }) => JSON.stringify(cell) }),
});

async function stock(store, scope, lists, { taxClass, ...drawn }) {
  const variants = drawn.prices.map((price, at) => ({ price, options: { Size: String(at) } }));
  const product = await addProduct(store, { variants, taxClass });
  const idOf = (at) => product.variants[at]?.id;
  await storeTransaction(scope, async (db) => {
    for (const { variant, reduction, starts, lasts } of drawn.specials) {
      const times = { startsAt: day(starts), endsAt: lasts && day(starts + lasts) };
      await db.insert(specials).values({ productId: product.id, variantId: idOf(variant), ...reduction, ...times });
    }
    for (const { variant, list, ...rest } of drawn.steps)
      await db.insert(priceBreaks).values({ variantId: idOf(variant), priceListId: lists[list].id, ...rest });
  });
}

test('SQL sorts and filters by the very prices that are shown, for any buyer, currency and time', async () => {
  const store = await openStore({ pricesIncludeTax: true });
  await addRate(store.admin, { country: 'US', rate: '9.975' });
  await addRate(store.admin, { country: 'US', rate: '100', taxClass: 'reduced' });
  await addGroupWith(store, { isTaxExempt: true });
  const scope = await storeById(store.id);
  const lists = await Promise.all(
    ['everyone', 'everyone', 'groups', 'groups'].map((audience, at) =>
      store.admin.post('/admin/price-lists', { name: String(at), audience }),
    ),
  );
  for (const drawn of fc.sample(pricedProduct, { seed: 5, numRuns: 30 })) await stock(store, scope, lists, drawn);

  const db = storeReader(scope);
  const visit = fc.record({
    currency: fc.constantFrom(...CURRENCIES),
    rate: fc.oneof(
      fc.constantFrom('0.5', '1', '150'),
      fc.integer({ min: 1, max: 2e9 }).map((units) => (units / 1e8).toFixed(8)),
    ),
    now: fc.tuple(fc.nat(5), fc.nat(1)).map(([number, early]) => new Date(day(number) - early)),
    priceList: fc.constantFrom(undefined, lists[2].id, lists[3].id),
    isTaxExempt: fc.boolean(),
  });
  const verdicts = new Set();
  const agree = async ({ rate, ...asked }) => {
    const buyer = { ...asked, actor: guest, store: { ...scope, exchangeRates: { [asked.currency]: rate } } };
    const shown = await readShopProducts({ ...buyer, db, language: 'en' }, sql`true`);
    const rows = await db
      .select({ id: listings.productId, lowest: lowestOffer(buyer), isOnSpecial: isOnSpecial(buyer) })
      .from(listings);
    for (const row of rows) verdicts.add(row.isOnSpecial);

    expect(Object.fromEntries(rows.map((row) => [row.id, [Number(row.lowest), row.isOnSpecial]]))).toEqual(
      Object.fromEntries(
        shown.map(({ id, variants }) => [
          id,
          [Math.min(...variants.map(({ price }) => price)), variants.some((variant) => variant.special !== null)],
        ]),
      ),
    );
  };
  await fc.assert(fc.asyncProperty(visit, agree), { seed: 5, numRuns: 50 });
  expect(verdicts).toEqual(new Set([true, false]));
});
