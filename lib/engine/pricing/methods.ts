import { eq, sql } from 'drizzle-orm';
import type { z } from 'zod';
import { unseal } from '@/lib/platform/config/sealing';
import { compiled } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { AnyModule, MethodKind, ModuleOf } from './modules';
import { findModule, modulesOf } from './modules';
import { methodSecrets, methods } from './schema';
import { areasNamedIn } from './setting-fields';

export type MethodRow = typeof methods.$inferSelect;

export interface Method<Kind extends MethodKind = MethodKind>
  extends Omit<MethodRow, 'module' | 'name' | 'description'> {
  module: ModuleOf<Kind>;
  name: string;
  description: string;
  /** As the store has worded them, if it has. */
  own: { name: string; description: string };
  /** Its settings are whole, and it has the keys that it needs. A clone's gateway has none. */
  isReady: boolean;
}

/** What lets a new store sell at once. */
export async function installStartingMethods(db: Db): Promise<void> {
  const fixedTotals = modulesOf('total').filter(({ isFixed }) => isFixed);
  await db
    .insert(methods)
    .values([
      { kind: 'shipping', code: 'standard', module: 'flat' },
      { kind: 'payment', code: 'cod', module: 'cod' },
      ...fixedTotals.map(({ code }, position) => ({ kind: 'total' as const, code, module: code, position })),
    ]);
}

const selectMethods = compiled((db) =>
  db
    .select({
      row: methods,
      hasSecrets: sql<boolean>`exists (select from method_secrets where method_id = methods.id)`,
    })
    .from(methods)
    .orderBy(methods.position, methods.code),
);

/** In the store's order. A method whose module has been taken out of `galleria.config.ts` is left out. */
export async function readMethods(context: StoreContext): Promise<Method[]> {
  const { db, language } = context;
  const { t } = readerOf(context);
  const rows = await selectMethods(db, {});
  return rows.flatMap(({ row, hasSecrets }) => {
    const module = findModule(row.kind, row.module);
    if (!module) return [];
    const settings = module.settings.safeParse(row.settings);
    const own = { name: inLanguage(row.name, language), description: inLanguage(row.description, language) };
    return {
      ...row,
      ...{
        module,
        own,
        name: own.name || module.title(t),
        description: own.description || (module.description?.(t) ?? ''),
      },
      settings: settings.data ?? row.settings,
      isReady: settings.success && (hasSecrets || !secretsSchemaOf(module)),
    };
  });
}

export function ofKind<Kind extends MethodKind>(all: Method[], kind: Kind): Method<Kind>[] {
  return all.filter((method): method is Method & Method<Kind> => method.kind === kind);
}

export const secretsSchemaOf = (module: AnyModule): z.ZodObject | undefined =>
  module.kind === 'payment' ? module.secrets : undefined;

export async function readSecrets(db: Db, methodId: string): Promise<Record<string, string>> {
  const [row] = await db.select().from(methodSecrets).where(eq(methodSecrets.methodId, methodId));
  return row ? JSON.parse(unseal(row.sealedSecrets)) : {};
}

/** The codes of the delivery areas that a method depends on. */
export function areasOf({ area, module, settings }: Method): string[] {
  return [...(area ? [area] : []), ...areasNamedIn(module.settings, settings).map(([, code]) => code)];
}
