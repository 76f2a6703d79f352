import { ne, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isSale } from '@/lib/engine/marketing/sales/order-products';
import { inOwnCurrency } from '@/lib/engine/orders/own-currency';
import { readStoreEntries } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import { visitDatabases } from '@/lib/platform/db/visit';
import { defineOperation } from '@/lib/platform/operations/define';
import { storeLabel } from '@/lib/platform/operations/fields';

const figures = z.object({
  orders: z.int(),
  sales: z.int(),
  refunds: z.int().describe('What credit notes took off these orders'),
});

const currencySales = z.object({
  currency: z.string(),
  total: figures.describe('Of the stores that answered'),
  stores: z.array(storeLabel.extend({ figures: figures.nullable().describe('Null while its own database is down') })),
});

export type SalesFigures = z.output<typeof figures>;
export type CurrencySales = z.output<typeof currencySales>;

const NONE: SalesFigures = { orders: 0, sales: 0, refunds: 0 };

const added = (a: SalesFigures, b: SalesFigures | null): SalesFigures =>
  b ? { orders: a.orders + b.orders, sales: a.sales + b.sales, refunds: a.refunds + b.refunds } : a;

export const getSalesByStore = defineOperation({
  name: 'getSalesByStore',
  summary:
    "Read each store's sales in its last days, today included, in groups by currency, which are never added together",
  route: 'GET /admin/sales',
  scope: 'mall',
  access: 'super-user',
  input: z.object({ days: z.coerce.number<number | string>().int().min(1).max(3660).default(30) }),
  output: z.object({ currencies: z.array(currencySales) }),
  async run({ db, now }, { days }) {
    const entries = await readStoreEntries(db, ne(stores.status, 'deleted'));
    const firstDay = sql`(${now.toISOString()}::timestamptz at time zone time_zone)::date - ${days - 1}::int`;
    const { rows, unreached } = await visitDatabases(entries, (there, places) =>
      there.execute<Record<'id' | keyof SalesFigures, string>>(sql`
        select store_id as id, count(*) as orders, sum(${inOwnCurrency(sql`total`)}) as sales,
          sum(${inOwnCurrency(sql`credited`)}) as refunds
        from store_settings join orders using (store_id) where ${isAnyOf(
          sql`store_id`,
          places.map(({ id }) => id),
        )} and ${isSale} and orders.created_at >= (${firstDay})::timestamp at time zone time_zone
        group by store_id`),
    );
    const byStore = new Map(
      rows.map((row) => [
        row.id,
        { orders: Number(row.orders), sales: Number(row.sales), refunds: Number(row.refunds) },
      ]),
    );

    const currencies = [...new Set(entries.map((entry) => entry.currency))].sort().map((currency) => {
      const own = entries
        .filter((entry) => entry.currency === currency)
        .map((entry) => ({
          slug: entry.slug,
          name: entry.name,
          figures: unreached.includes(entry) ? null : (byStore.get(entry.id) ?? NONE),
        }))
        .sort((a, b) => (b.figures?.sales ?? 0) - (a.figures?.sales ?? 0));
      return { currency, total: own.reduce((sum, store) => added(sum, store.figures), NONE), stores: own };
    });
    return { currencies };
  },
});
