import { eq, isNull, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Actor } from '@/lib/platform/operations/access';

export const customerIdOf = (actor: Actor): string | null => (actor.kind === 'customer' ? actor.id : null);

/** A guest's cart or order opens to whoever knows its unguessable id; a customer's, to that customer alone. */
export function isOpenTo(actor: Actor, customerId: PgColumn): SQL {
  return actor.kind === 'customer' ? sql`(${isNull(customerId)} or ${eq(customerId, actor.id)})` : isNull(customerId);
}
