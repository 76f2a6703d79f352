import type { SQL } from 'drizzle-orm';
import { and, eq, getTableColumns, or, sql } from 'drizzle-orm';
import { iso31662 } from 'iso-3166';
import { z } from 'zod';
import { checkedRegion } from '@/lib/engine/tenancy/region';
import { contains, isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import { countryChoices } from '@/lib/platform/i18n/countries';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { country, id, percentage, slug, text } from '@/lib/platform/operations/fields';
import { listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { requireTaxClass } from './classes';
import { taxAreas, taxRates } from './schema';
import { beginTaxChange } from './shared-tables';

const taxRateView = z.object({
  id,
  taxClass: z.string(),
  areaId: id.nullable(),
  area: z.string().nullable().describe('Its name'),
  country: z.string().nullable(),
  region: z.string().nullable(),
  rate: z.string(),
  priority: z.int(),
  name: z.string(),
});

export type TaxRateView = z.output<typeof taxRateView>;

const { poolId: _pool, sequence: _sequence, ...stored } = getTableColumns(taxRates);
const columns = { ...stored, area: sql<string | null>`(select name from tax_areas where id = tax_rates.area_id)` };

const taxRateFields = z.object({
  taxClass: slug,
  areaId: id.nullish().describe('Instead of a country'),
  country: country.nullish(),
  region: text(100).nullish().describe('An ISO 3166-2 code or name; without one, the whole country'),
  rate: percentage,
  priority: z.int().min(0).max(1000).optional().describe('Rates of one priority add; priorities compound'),
  name: text(100).optional(),
});

type Whereabouts = Pick<TaxRateView, 'areaId' | 'country' | 'region'>;

async function checkedPlace(
  { db }: StoreContext,
  { areaId, country, region }: Partial<Whereabouts>,
): Promise<Whereabouts> {
  if (!areaId === !country) throw invalidField('country', 'areaOrCountry');
  if (country) return { areaId: null, country, region: checkedRegion(country, region) };
  if ((await db.$count(taxAreas, eq(taxAreas.id, found(areaId)))) === 0)
    throw new Problem('not_found', { field: 'areaId' });
  if (region) throw invalidField('region', 'areaOrCountry');
  return { areaId: found(areaId), country: null, region: null };
}

async function readTaxRate({ db }: StoreContext, { id }: { id: string }): Promise<TaxRateView> {
  return found((await db.select(columns).from(taxRates).where(eq(taxRates.id, id)))[0]);
}

/** A place is kept as its code, and looked for by its name too. */
function isFoundBy(q: string, language: string): SQL | undefined {
  const countries = countryChoices(language).filter(({ label }) => label.toLowerCase().includes(q.toLowerCase()));
  const regions = iso31662.filter(({ name }) => name.toLowerCase().includes(q.toLowerCase()));
  return or(
    contains(sql`concat_ws(' ', ${taxRates.name}, ${taxRates.country}, ${taxRates.region}, ${columns.area})`, q),
    isAnyOf(
      taxRates.country,
      countries.map(({ value }) => value),
    ),
    sql`${taxRates.country} || '-' || ${taxRates.region} = any(${sql.param(regions.map(({ code }) => code))}::text[])`,
  );
}

export const listTaxRates = defineOperation({
  name: 'listTaxRates',
  summary: "List the tax rates of this store's pool",
  route: 'GET /admin/tax-rates',
  access: { panel: 'tax', right: 'read' },
  input: listInput.extend({ taxClass: slug.optional() }),
  output: pageOf(taxRateView),
  async run({ db, ...context }, { q, taxClass, ...paging }) {
    const { language } = readerOf(context);
    const where = and(q ? isFoundBy(q, language) : undefined, taxClass ? eq(taxRates.taxClass, taxClass) : undefined);
    const [items, total] = await Promise.all([
      db
        .select(columns)
        .from(taxRates)
        .where(where)
        .orderBy(taxRates.country, taxRates.region, taxRates.priority, taxRates.sequence)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(taxRates, where),
    ]);
    return toPage(items, total, paging);
  },
});

export const getTaxRate = defineOperation({
  name: 'getTaxRate',
  summary: 'Read a tax rate',
  route: 'GET /admin/tax-rates/{id}',
  access: { panel: 'tax', right: 'read' },
  input: z.object({ id }),
  output: taxRateView,
  run: readTaxRate,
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
    beginTaxChange(context);
    await requireTaxClass(context, fields.taxClass);
    const row = { ...fields, ...(await checkedPlace(context, fields)) };
    return readTaxRate(context, onlyRow(await context.db.insert(taxRates).values(row).returning()));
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
    beginTaxChange(context);
    await requireTaxClass(context, changes.taxClass);
    const before = await readTaxRate(context, { id });
    // A new area or country drops the old place whole: `WA` is a region of the US and of Australia alike.
    const isMoved = changes.areaId || (changes.country && changes.country !== before.country);
    const kept = isMoved ? {} : before;
    const place = await checkedPlace(context, { ...kept, ...changes });
    await context.db
      .update(taxRates)
      .set({ ...changes, ...place })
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
    beginTaxChange(context);
    found((await context.db.delete(taxRates).where(eq(taxRates.id, id)).returning())[0]);
    return {};
  },
});
