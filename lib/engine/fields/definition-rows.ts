import { sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Db } from '@/lib/platform/db/handles';
import { requirePrivilege } from '@/lib/platform/operations/access';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { type CustomField, type FieldOwner, fieldOwners } from '@/lib/platform/operations/store-fields';
import { owners } from './owners';

export type DefinitionRow = CustomField & { id: string; position: number };

/** A code is a key of an object, and must not name what every object inherits. */
export const fieldCode = slug.refine((code) => !(code in Object.prototype), 'reservedCode');

export const namedField = z.object({ owner: z.enum(fieldOwners), code: slug });

export function isShared({ sharesCustomers, sharesProducts }: Store, owner: FieldOwner): boolean {
  return { store: false, pool: sharesCustomers, catalog: sharesProducts }[owners[owner].scope];
}

export function readDefinitions(db: Db, owner: FieldOwner): Promise<DefinitionRow[]> {
  const table = owners[owner].definitions;
  return db.select().from(table).orderBy(table.position, table.code);
}

/** Changes to one kind's fields take turns, and reach every store of their scope. */
export async function lockDefinitions(context: StoreContext, owner: FieldOwner): Promise<DefinitionRow[]> {
  const { db, actor, store, invalidate } = context;
  if (isShared(store, owner)) requirePrivilege(actor, 'editSharedFields', store);
  const scopeId = { store: store.id, pool: store.poolId, catalog: store.catalogId }[owners[owner].scope];
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`fields ${owner} ${scopeId}`}))`);
  invalidate(`fields:${scopeId}`);
  return readDefinitions(db, owner);
}

/** Whether a record has a value for the field, or this choice. */
export async function hasValues(db: Db, owner: FieldOwner, code: string, choice?: string): Promise<boolean> {
  const { records } = owners[owner];
  if (!records) return false;
  const value = sql`custom_fields ->> ${code}::text`;
  const isHeld = choice ? sql`${value} = ${choice}` : sql`${value} is not null`;
  return (await db.execute(sql`select from ${sql.identifier(records)} where ${isHeld} limit 1`)).length > 0;
}

export async function removeValues(db: Db, owner: FieldOwner, code: string): Promise<void> {
  const { records } = owners[owner];
  if (!records) return;
  await db.execute(sql`update ${sql.identifier(records)} set custom_fields = custom_fields - ${code}::text
    where jsonb_exists(custom_fields, ${code}::text)`);
}
