import { eq, getTableColumns } from 'drizzle-orm';
import { z } from 'zod';
import { areaFields, areaView, newArea, requireSomePlace } from '@/lib/engine/tax/area';
import { contains, onlyRow } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { listInput, pageOf, sliceToPage } from '@/lib/platform/operations/paging';
import { found, inUse } from '@/lib/platform/operations/problem';
import { freeCode, slugFrom } from '@/lib/platform/text/slugs';
import { areasOf, readMethods } from './methods';
import { lockMethods } from './save-method';
import { deliveryAreas } from './schema';

const deliveryAreaView = areaView.extend({ code: z.string() });
const { storeId: _store, ...columns } = getTableColumns(deliveryAreas);

async function readArea({ db }: StoreContext, { code }: { code: string }): Promise<z.output<typeof deliveryAreaView>> {
  return found((await db.select(columns).from(deliveryAreas).where(eq(deliveryAreas.code, code)))[0]);
}

export const listDeliveryAreas = defineOperation({
  name: 'listDeliveryAreas',
  summary: 'List the areas that shipping and payment methods can be limited to',
  route: 'GET /admin/delivery-areas',
  access: { panel: 'shipping', right: 'read' },
  input: listInput,
  output: pageOf(deliveryAreaView),
  run: async ({ db }, { q = '', ...paging }) =>
    sliceToPage(
      await db
        .select(columns)
        .from(deliveryAreas)
        .where(contains(deliveryAreas.name, q))
        .orderBy(deliveryAreas.name, deliveryAreas.code),
      paging,
    ),
});

export const getDeliveryArea = defineOperation({
  name: 'getDeliveryArea',
  summary: 'Read a delivery area',
  route: 'GET /admin/delivery-areas/{code}',
  access: { panel: 'shipping', right: 'read' },
  input: z.object({ code: slug }),
  output: deliveryAreaView,
  run: readArea,
});

export const createDeliveryArea = defineOperation({
  name: 'createDeliveryArea',
  summary: 'Add a delivery area',
  route: 'POST /admin/delivery-areas',
  status: 201,
  access: { panel: 'shipping', right: 'insert' },
  input: newArea,
  output: deliveryAreaView,
  async run({ db }, area) {
    requireSomePlace(area);
    const code = freeCode(
      slugFrom(area.name) || 'area',
      (await db.select().from(deliveryAreas)).map((other) => other.code),
    );
    return onlyRow(
      await db
        .insert(deliveryAreas)
        .values({ ...area, code })
        .returning(columns),
    );
  },
});

export const updateDeliveryArea = defineOperation({
  name: 'updateDeliveryArea',
  summary: 'Change a delivery area',
  route: 'PATCH /admin/delivery-areas/{code}',
  access: { panel: 'shipping', right: 'edit' },
  input: areaFields.partial().extend({ code: slug }),
  output: deliveryAreaView,
  before: readArea,
  async run({ db }, changes) {
    const area = found(
      (await db.update(deliveryAreas).set(changes).where(eq(deliveryAreas.code, changes.code)).returning(columns))[0],
    );
    requireSomePlace(area);
    return area;
  },
});

export const deleteDeliveryArea = defineOperation({
  name: 'deleteDeliveryArea',
  summary: 'Delete a delivery area that no method uses',
  route: 'DELETE /admin/delivery-areas/{code}',
  access: { panel: 'shipping', right: 'delete' },
  input: z.object({ code: slug }),
  output: z.object({}),
  before: readArea,
  async run(context, { code }) {
    await lockMethods(context);
    if ((await readMethods(context)).some((method) => areasOf(method).includes(code))) throw inUse('areaHasMethods');
    found((await context.db.delete(deliveryAreas).where(eq(deliveryAreas.code, code)).returning())[0]);
    return {};
  },
});
