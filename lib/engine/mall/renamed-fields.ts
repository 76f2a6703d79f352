import { sql } from 'drizzle-orm';
import { addressCustomFields } from '@/lib/engine/fields/schema';
import { type MovePlan, mappedValues } from '@/lib/engine/mall/copying/plan-move';
import { isInScope } from '@/lib/engine/mall/copying/table-shape';
import type { Db } from '@/lib/platform/db/handles';

/** Addresses that the store's own rows hold, with their values inside. An order's copy needs no definition. */
const HELD_ADDRESSES = [
  ['registries', 'address'],
  ['carts', 'shipping_address'],
  ['carts', 'billing_address'],
] as const;

/** Under its old code, a value would be lost, or be taken for that of the joined pool's field. */
export async function followRenamedAddressFields(db: Db, plan: MovePlan): Promise<void> {
  if (!plan.tables.some(({ treatment, renamed }) => treatment.table === addressCustomFields && renamed.length > 0))
    return;
  for (const [table, column] of HELD_ADDRESSES) {
    const address = sql.identifier(column);
    const values = sql`(mine.${address} -> 'customFields')`;
    await db.execute(sql`
      update ${sql.identifier(table)} mine
      set ${address} = jsonb_set(mine.${address}, '{customFields}', ${mappedValues(plan, addressCustomFields, values)})
      where ${isInScope('mine', 'store', plan.store.id)} and jsonb_typeof(${values}) = 'object'`);
  }
}
