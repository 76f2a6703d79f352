import { eq, getTableColumns } from 'drizzle-orm';
import { z } from 'zod';
import { contains, onlyRow } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { listInput, pageOf, sliceToPage } from '@/lib/platform/operations/paging';
import { found, inUse } from '@/lib/platform/operations/problem';
import { areaFields, areaView, newArea, requireSomePlace } from './area';
import { taxAreas, taxRates } from './schema';
import { beginTaxChange } from './shared-tables';

const taxAreaView = areaView.extend({ id });
const { poolId: _pool, ...columns } = getTableColumns(taxAreas);

async function readTaxArea({ db }: StoreContext, { id }: { id: string }): Promise<z.output<typeof taxAreaView>> {
  return found((await db.select(columns).from(taxAreas).where(eq(taxAreas.id, id)))[0]);
}

export const listTaxAreas = defineOperation({
  name: 'listTaxAreas',
  summary: "List the tax areas of this store's pool",
  route: 'GET /admin/tax-areas',
  access: { panel: 'tax', right: 'read' },
  input: listInput,
  output: pageOf(taxAreaView),
  run: async ({ db }, { q = '', ...paging }) =>
    sliceToPage(
      await db.select(columns).from(taxAreas).where(contains(taxAreas.name, q)).orderBy(taxAreas.name, taxAreas.id),
      paging,
    ),
});

export const getTaxArea = defineOperation({
  name: 'getTaxArea',
  summary: 'Read a tax area',
  route: 'GET /admin/tax-areas/{id}',
  access: { panel: 'tax', right: 'read' },
  input: z.object({ id }),
  output: taxAreaView,
  run: readTaxArea,
});

export const createTaxArea = defineOperation({
  name: 'createTaxArea',
  summary: 'Add a tax area',
  route: 'POST /admin/tax-areas',
  status: 201,
  access: { panel: 'tax', right: 'insert' },
  input: newArea,
  output: taxAreaView,
  async run(context, area) {
    beginTaxChange(context);
    requireSomePlace(area);
    return onlyRow(await context.db.insert(taxAreas).values(area).returning(columns));
  },
});

export const updateTaxArea = defineOperation({
  name: 'updateTaxArea',
  summary: 'Change a tax area',
  route: 'PATCH /admin/tax-areas/{id}',
  access: { panel: 'tax', right: 'edit' },
  input: areaFields.partial().extend({ id }),
  output: taxAreaView,
  before: readTaxArea,
  async run(context, changes) {
    beginTaxChange(context);
    const area = found(
      (await context.db.update(taxAreas).set(changes).where(eq(taxAreas.id, changes.id)).returning(columns))[0],
    );
    requireSomePlace(area);
    return area;
  },
});

export const deleteTaxArea = defineOperation({
  name: 'deleteTaxArea',
  summary: 'Delete a tax area that no rate uses',
  route: 'DELETE /admin/tax-areas/{id}',
  access: { panel: 'tax', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readTaxArea,
  async run(context, { id }) {
    beginTaxChange(context);
    if ((await context.db.$count(taxRates, eq(taxRates.areaId, id))) > 0) throw inUse('areaHasRates');
    found((await context.db.delete(taxAreas).where(eq(taxAreas.id, id)).returning())[0]);
    return {};
  },
});
