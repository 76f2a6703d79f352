import { eq, getTableColumns } from 'drizzle-orm';
import { z } from 'zod';
import { taxClasses } from '@/lib/engine/catalog/schema';
import { checkedRegion } from '@/lib/engine/tenancy/region';
import { onlyRow } from '@/lib/platform/db/columns';
import { requirePrivilege } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { country, id, percentage, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { taxRates } from './schema';

const taxRateView = z.object({
  id,
  taxClass: z.enum(taxClasses),
  country: z.string(),
  region: z.string().nullable(),
  rate: z.string(),
  priority: z.int(),
  name: z.string(),
});

type TaxRateView = z.output<typeof taxRateView>;

const { poolId: _pool, sequence: _sequence, ...columns } = getTableColumns(taxRates);

const taxRateFields = z.object({
  taxClass: z.enum(taxClasses),
  country,
  region: text(100).nullish().describe('An ISO 3166-2 code or name; without one, the whole country'),
  rate: percentage,
  priority: z.int().min(0).max(1000).optional().describe('Rates of one priority add; priorities compound'),
  name: text(100).optional(),
});

async function readTaxRate({ db }: StoreContext, { id }: { id: string }): Promise<TaxRateView> {
  return found((await db.select(columns).from(taxRates).where(eq(taxRates.id, id)))[0]);
}

function requireRightToTable({ actor, store }: StoreContext): void {
  if (store.sharesCustomers) requirePrivilege(actor, 'editSharedTax', store);
}

export const listTaxRates = defineOperation({
  name: 'listTaxRates',
  summary: "List the tax rates of this store's pool",
  route: 'GET /admin/tax-rates',
  access: { panel: 'tax', right: 'read' },
  input: pagingInput,
  output: pageOf(taxRateView),
  async run({ db }, paging) {
    const [items, total] = await Promise.all([
      db
        .select(columns)
        .from(taxRates)
        .orderBy(taxRates.country, taxRates.region, taxRates.priority, taxRates.sequence)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(taxRates),
    ]);
    return toPage(items, total, paging);
  },
});

export const createTaxRate = defineOperation({
  name: 'createTaxRate',
  summary: 'Add a tax rate',
  route: 'POST /admin/tax-rates',
  status: 201,
  access: { panel: 'tax', right: 'insert' },
  input: taxRateFields,
  output: taxRateView,
  async run(context, fields) {
    requireRightToTable(context);
    const region = checkedRegion(fields.country, fields.region);
    return onlyRow(
      await context.db
        .insert(taxRates)
        .values({ ...fields, region })
        .returning(columns),
    );
  },
});

export const updateTaxRate = defineOperation({
  name: 'updateTaxRate',
  summary: 'Change a tax rate',
  route: 'PATCH /admin/tax-rates/{id}',
  access: { panel: 'tax', right: 'edit' },
  input: taxRateFields.partial().extend({ id }),
  output: taxRateView,
  before: readTaxRate,
  async run(context, { id, ...changes }) {
    requireRightToTable(context);
    const stored = await readTaxRate(context, { id });
    const region = checkedRegion(
      changes.country ?? stored.country,
      changes.region === undefined ? stored.region : changes.region,
    );
    await context.db
      .update(taxRates)
      .set({ ...changes, region })
      .where(eq(taxRates.id, id));
    return readTaxRate(context, { id });
  },
});

export const deleteTaxRate = defineOperation({
  name: 'deleteTaxRate',
  summary: 'Delete a tax rate',
  route: 'DELETE /admin/tax-rates/{id}',
  access: { panel: 'tax', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readTaxRate,
  async run(context, { id }) {
    requireRightToTable(context);
    found((await context.db.delete(taxRates).where(eq(taxRates.id, id)).returning())[0]);
    return {};
  },
});
