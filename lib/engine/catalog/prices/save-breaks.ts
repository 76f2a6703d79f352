import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listingPrices } from '@/lib/engine/catalog/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { planForBulkWrite, refreshStatistics } from '@/lib/platform/db/statistics';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { amount, id } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { breakLimits } from './break-limits';
import { type PricedVariant, pricedVariant, readPricedVariants } from './read-breaks';
import { priceListView, readPriceList } from './read-price-lists';
import { lockPriceList } from './save-price-list';
import { priceBreaks } from './schema';

const priceChanges = z.object({
  id,
  prices: z
    .array(
      z.object({
        variantId: id,
        quantity: z.int().min(1).max(breakLimits.quantity).default(1).describe('From which the price applies'),
        price: amount.nullable().describe("Of each unit, in the store's own currency. Null removes it."),
      }),
    )
    .min(1)
    .max(breakLimits.changes),
});

async function readChanged(
  context: StoreContext,
  { id, prices }: z.output<typeof priceChanges>,
): Promise<{ variants: PricedVariant[] }> {
  const ids = prices.map(({ variantId }) => variantId);
  return {
    variants: await readPricedVariants(context, id, isAnyOf(listingPrices.variantId, ids), { limit: ids.length }),
  };
}

export const setListPrices = defineOperation({
  name: 'setListPrices',
  summary: 'Set or remove prices on a list, all or none. Those that are not named stay.',
  route: 'PATCH /admin/price-lists/{id}/prices',
  access: { panel: 'prices', right: 'edit' },
  input: priceChanges,
  output: z.object({ variants: z.array(pricedVariant) }),
  before: readChanged,
  async run(context, input) {
    const { db, store } = context;
    const { id, prices } = input;
    await lockPriceList(db, id);
    const sold = new Set((await readChanged(context, input)).variants.map(({ variantId }) => variantId));
    const cells = new Set<string>();
    prices.forEach(({ variantId, quantity }, at) => {
      if (!sold.has(variantId)) throw invalidField(`prices.${at}.variantId`, 'variantNotSold');
      if (cells.add(`${variantId} ${quantity}`).size <= at)
        throw invalidField(`prices.${at}.quantity`, 'repeatedBreak');
    });

    await planForBulkWrite(db);
    await db.execute(sql`
      with given as (
        select * from jsonb_to_recordset(${JSON.stringify(prices)}::jsonb) as r ("variantId" uuid, quantity int, price bigint)
      ), removed as (
        delete from price_breaks using given where given.price is null
          and (price_list_id, variant_id, price_breaks.quantity) = (${id}::uuid, "variantId", given.quantity)
      )
      insert into price_breaks (price_list_id, variant_id, quantity, price)
      select ${id}::uuid, "variantId", quantity, price from given where price is not null
      on conflict (store_id, variant_id, price_list_id, quantity) do update set price = excluded.price`);
    await refreshStatistics(db, prices.length, {
      price_breaks: ['store_id', 'price_list_id', 'variant_id', 'quantity'],
    });
    if ((await readPriceList(context, input)).quantities.length > breakLimits.columns)
      throw invalidField('prices', 'tooManyBreaks', { maximum: breakLimits.columns });
    context.invalidate(`store:${store.id}`);
    return readChanged(context, input);
  },
});

export const deleteListQuantity = defineOperation({
  name: 'deleteListQuantity',
  summary: "Remove all of a list's prices that start from one quantity",
  route: 'DELETE /admin/price-lists/{id}/quantities/{quantity}',
  access: { panel: 'prices', right: 'edit' },
  input: z.object({ id, quantity: z.coerce.number<number | string>().int().min(1).max(breakLimits.quantity) }),
  output: priceListView,
  before: readPriceList,
  async run(context, { id, quantity }) {
    const { db, store } = context;
    await lockPriceList(db, id);
    await db.delete(priceBreaks).where(and(eq(priceBreaks.priceListId, id), eq(priceBreaks.quantity, quantity)));
    context.invalidate(`store:${store.id}`);
    return readPriceList(context, { id });
  },
});
