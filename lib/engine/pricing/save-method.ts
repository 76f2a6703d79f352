import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { requireTaxClass } from '@/lib/engine/tax/classes';
import { seal } from '@/lib/platform/config/sealing';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { withText } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { invalidField } from '@/lib/platform/operations/problem';
import type { Method } from './methods';
import { readSecrets, secretsSchemaOf } from './methods';
import { deliveryAreas, methodSecrets, methods } from './schema';
import { areasNamedIn, checkedSettings, merged } from './setting-fields';

export interface MethodChanges {
  name?: string;
  description?: string;
  enabled?: boolean;
  position?: number;
  area?: string | null;
  taxClass?: string | null;
  settings?: Record<string, unknown>;
  secrets?: Record<string, string>;
}

/** Edits of a store's methods and areas take turns, so that none names an area that another is deleting. */
export async function lockMethods({ db, store }: StoreContext): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`methods ${store.id}`}))`);
}

export async function saveMethod(
  context: StoreContext,
  method: Method,
  others: Method[],
  changes: MethodChanges,
): Promise<void> {
  const { db, store, language } = context;
  const { id, module } = method;
  const { name, description, enabled, position, area, taxClass, secrets } = changes;
  const settings = checkedSettings(module, changes.settings ?? {}, store.currency, method.settings);
  if (taxClass !== method.taxClass) await requireTaxClass(context, taxClass);
  const known = (await db.select().from(deliveryAreas)).map(({ code }) => code);
  for (const [field, code] of [['area', area] as const, ...areasNamedIn(module.settings, settings)]) {
    if (code && !known.includes(code)) throw invalidField(field, 'unknownArea', { code });
  }

  const stored = onlyRow(await db.select().from(methods).where(eq(methods.id, id)));
  const words = {
    name: withText(stored.name, language, name),
    description: withText(stored.description, language, description),
  };
  await db
    .update(methods)
    .set({ ...words, enabled, area, taxClass, settings })
    .where(eq(methods.id, id));
  if (secrets) await saveSecrets(db, method, secrets);
  if (position === undefined) return;
  const ids = others.map((other) => other.id).toSpliced(position, 0, id);
  await db
    .update(methods)
    .set({ position: sql`array_position(${sql.param(ids)}::uuid[], id) - 1` })
    .where(isAnyOf(methods.id, ids));
}

async function saveSecrets(db: Db, { id, module }: Method, changes: Record<string, string>): Promise<void> {
  const secrets = merged(secretsSchemaOf(module) ?? z.object({}), await readSecrets(db, id), changes, 'secrets');
  if (Object.keys(secrets).length === 0) return;
  const sealedSecrets = seal(JSON.stringify(secrets));
  await db
    .insert(methodSecrets)
    .values({ methodId: id, sealedSecrets })
    .onConflictDoUpdate({ target: [methodSecrets.storeId, methodSecrets.methodId], set: { sealedSecrets } });
}
