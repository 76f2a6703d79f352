import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { listingPrices, products } from '@/lib/engine/catalog/schema';
import { onlyRow } from '@/lib/platform/db/columns';
import { formatMoney } from '@/lib/platform/money/amounts';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { amount, id, percentage, slug } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { instantOf, moment } from '@/lib/platform/time/moments';
import { readSpecial, specialView } from './read-specials';
import { specials } from './schema';

const specialFields = z.object({
  variantId: id.nullish().describe("Null for all of the product's variants"),
  price: amount.nullish().describe("In the store's own currency. Give this or `percentOff`."),
  percentOff: percentage.refine((given) => Number(given) > 0 && Number(given) <= 100, 'percentOff').nullish(),
  startsAt: moment.nullish().describe('Null for now'),
  endsAt: moment.nullish().describe('Null for no end'),
});

type SpecialChange = z.output<typeof specialFields>;
type Terms = Omit<typeof specials.$inferSelect, 'storeId' | 'id'>;

async function termsAfter(context: StoreContext, stored: Terms, change: SpecialChange): Promise<Terms> {
  const { db, store, now } = context;
  const { variantId = stored.variantId, startsAt, endsAt } = change;
  // A price takes the place of a percentage, and the other way round.
  const { price = null, percentOff = null } =
    change.price === undefined && change.percentOff === undefined ? stored : change;
  if ((price === null) === (percentOff === null)) throw invalidField('price', 'priceOrPercent');

  const terms = { ...stored, variantId, price, percentOff };
  if (startsAt !== undefined) terms.startsAt = startsAt ? await instantOf(db, startsAt, store.timeZone, 'start') : now;
  if (endsAt !== undefined) terms.endsAt = endsAt ? await instantOf(db, endsAt, store.timeZone, 'end') : null;
  if (terms.endsAt && terms.endsAt <= terms.startsAt) throw invalidField('endsAt', 'endsBeforeStart');
  if (variantId !== stored.variantId || price !== stored.price) await requireReduction(context, terms);
  return terms;
}

/** A price that lowers nothing is a slip, such as a forgotten decimal point. */
async function requireReduction(
  { db, store, language }: StoreContext,
  { productId, variantId, price }: Terms,
): Promise<void> {
  const priced = await db.select().from(listingPrices).where(eq(listingPrices.productId, productId));
  const covered = priced.filter((row) => !variantId || row.variantId === variantId);
  if (covered.length === 0) throw invalidField('variantId', 'notOwnVariant');
  const highest = Math.max(...covered.map((row) => row.price));
  if (price !== null && price >= highest)
    throw invalidField('price', 'notBelowRegular', { price: formatMoney(highest, store.currency, language) });
}

export const createSpecial = defineOperation({
  name: 'createSpecial',
  summary: 'Lower the price of a product, or of one of its variants, for a time',
  route: 'POST /admin/specials',
  status: 201,
  access: { panel: 'prices', right: 'insert' },
  input: specialFields.extend({ product: slug }),
  output: specialView,
  async run(context, { product, ...change }) {
    const { db, store, now } = context;
    const [sold] = await db
      .select({ productId: products.id })
      .from(products)
      .innerJoin(listingPrices, eq(listingPrices.productId, products.id))
      .where(eq(products.slug, product))
      .limit(1);
    if (!sold) throw new Problem('not_found', { field: 'product', reason: 'refusals.unpricedProduct' });
    const blank = { ...sold, variantId: null, price: null, percentOff: null, startsAt: now, endsAt: null };
    const terms = await termsAfter(context, blank, change);
    const added = onlyRow(await db.insert(specials).values(terms).returning({ id: specials.id }));
    context.invalidate(`store:${store.id}`);
    return readSpecial(context, added);
  },
});

export const updateSpecial = defineOperation({
  name: 'updateSpecial',
  summary: 'Change a special',
  route: 'PATCH /admin/specials/{id}',
  access: { panel: 'prices', right: 'edit' },
  input: specialFields.extend({ id }),
  output: specialView,
  before: readSpecial,
  async run(context, { id, ...change }) {
    const { db, store } = context;
    const stored = found((await db.select().from(specials).where(eq(specials.id, id)).for('no key update'))[0]);
    const terms = await termsAfter(context, stored, change);
    await db.update(specials).set(terms).where(eq(specials.id, id));
    context.invalidate(`store:${store.id}`);
    return readSpecial(context, { id });
  },
});

export const deleteSpecial = defineOperation({
  name: 'deleteSpecial',
  summary: 'Delete a special',
  route: 'DELETE /admin/specials/{id}',
  access: { panel: 'prices', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readSpecial,
  async run({ db, store, invalidate }, { id }) {
    found((await db.delete(specials).where(eq(specials.id, id)).returning())[0]);
    invalidate(`store:${store.id}`);
    return {};
  },
});
