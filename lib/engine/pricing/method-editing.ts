import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { FOREIGN_KEY_VIOLATION, unlessRefused } from '@/lib/platform/db/errors';
import type { Db } from '@/lib/platform/db/handles';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { Operation, StoreContext } from '@/lib/platform/operations/define';
import { slug, text } from '@/lib/platform/operations/fields';
import { found, inUse, invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { freeCode } from '@/lib/platform/text/slugs';
import type { Method } from './methods';
import { ofKind, readMethods, secretsSchemaOf } from './methods';
import type { AnyModule, MethodKind } from './modules';
import { findModule, modulesOf } from './modules';
import { lockMethods, saveMethod } from './save-method';
import { methods } from './schema';
import { describeSettings, settingField } from './setting-fields';

// What shipping methods, payment methods and order totals have in common: each definition less its name and its right.

const moduleSettings = z.record(z.string(), z.unknown());

const methodView = z.object({
  code: z.string(),
  module: z.string(),
  name: z.string(),
  description: z.string(),
  own: z.object({ name: z.string(), description: z.string() }).describe("Blank where the module's words are used"),
  enabled: z.boolean(),
  isReady: z.boolean().describe('False while it lacks its keys'),
  position: z.int(),
  area: z.string().nullable(),
  taxClass: z.string().nullable(),
  settings: moduleSettings,
  notificationUrl: z.string().nullable().describe("For the gateway's webhook"),
});

const moduleView = z.object({
  code: z.string(),
  title: z.string(),
  summary: z.string(),
  guide: z.string(),
  isFixed: z.boolean(),
  isTest: z.boolean(),
  notificationUrl: z.string().nullable().describe('That of the next method to be added with it'),
  charges: z.boolean().describe('It adds an amount, which a tax class can tax'),
  fields: z.array(settingField),
  secretFields: z.array(settingField),
});

export type MethodView = z.output<typeof methodView>;
export type ModuleView = z.output<typeof moduleView>;

const methodFields = z
  .object({
    name: text(100),
    description: text(1000),
    enabled: z.boolean(),
    position: z.int().min(0).max(1000).describe('Its place among the others, from 0'),
    area: slug.nullable().describe("A delivery area's code; null is everywhere"),
    taxClass: slug.nullable().describe('Null is untaxed'),
    settings: moduleSettings.describe('Those that are left out stay'),
    secrets: z.record(z.string(), z.string()).describe('Never sent back. Those that are left out stay.'),
  })
  .partial();

const byCode = z.object({ code: slug });
const newMethod = methodFields.extend({ module: slug, code: slug.optional().describe("The module's, unless given") });
const methodChange = methodFields.extend(byCode.shape);
const methodList = z.object({
  items: z.array(methodView),
  total: z.int(),
  nextCursor: z.null(),
  modules: z.array(moduleView),
});
const nothing = z.object({});

const isFixed = (module: AnyModule): boolean => module.kind === 'total' && module.isFixed === true;

function notificationUrl({ store }: StoreContext, module: AnyModule, code: string): string | null {
  const isNotified = module.kind === 'payment' && module.gateway?.verify;
  return isNotified ? `${store.url}/api/v1/payment-notifications/${encodeURIComponent(code)}` : null;
}

function toMethodView(context: StoreContext, method: Method): MethodView {
  const { code, module, name, description, own, enabled, isReady, position, area, taxClass, settings } = method;
  return {
    ...{ code, module: module.code, name, description, own, enabled, isReady, position, area, taxClass, settings },
    notificationUrl: notificationUrl(context, module, code),
  };
}

function toModuleView(context: StoreContext, module: Method['module'], takenCodes: string[]): ModuleView {
  const { t } = readerOf(context);
  return {
    code: module.code,
    title: module.title(t),
    summary: module.summary(t),
    guide: module.guide?.(t) ?? '',
    isFixed: isFixed(module),
    isTest: module.kind === 'payment' && module.isTest === true,
    notificationUrl: notificationUrl(context, module, freeCode(module.code, takenCodes)),
    charges: module.kind === 'shipping' || module.fee !== undefined,
    fields: describeSettings(module.settings, t, module.labels),
    secretFields: describeSettings(secretsSchemaOf(module), t, module.labels),
  };
}

type Definition<Input extends z.ZodType, Output extends z.ZodType> = Pick<
  Operation<Input, Output, 'store'>,
  'input' | 'output' | 'before' | 'run'
>;

interface MethodEditing {
  list: Definition<typeof nothing, typeof methodList>;
  get: Definition<typeof byCode, typeof methodView>;
  create: Definition<typeof newMethod, typeof methodView>;
  update: Definition<typeof methodChange, typeof methodView>;
  remove: Definition<typeof byCode, typeof nothing>;
}

export function methodEditing(kind: MethodKind): MethodEditing {
  const all = async (context: StoreContext): Promise<Method[]> => ofKind(await readMethods(context), kind);
  const one = async (context: StoreContext, code: string): Promise<Method> =>
    found((await all(context)).find((method) => method.code === code));
  const view = async (context: StoreContext, { code }: { code: string }): Promise<MethodView> =>
    toMethodView(context, await one(context, code));
  return {
    list: {
      input: nothing,
      output: methodList,
      async run(context) {
        const items = (await all(context)).map((method) => toMethodView(context, method));
        const codes = items.map(({ code }) => code);
        const modules = modulesOf(kind).map((module) => toModuleView(context, module, codes));
        return { items, total: items.length, nextCursor: null, modules };
      },
    },
    get: { input: byCode, output: methodView, run: view },
    create: {
      input: newMethod,
      output: methodView,
      async run(context, { module: moduleCode, code: wished, ...fields }) {
        await lockMethods(context);
        const module = findModule(kind, moduleCode);
        const others = await all(context);
        if (!module || (isFixed(module) && others.some((other) => other.module === module)))
          throw invalidField('module', 'unknownModule');
        const codes = others.map((other) => other.code);
        if (wished && codes.includes(wished)) throw new Problem('taken', { field: 'code', values: { value: wished } });
        const code = wished ?? freeCode(moduleCode, codes);
        await context.db.insert(methods).values({ kind, code, module: moduleCode });
        await saveMethod(context, await one(context, code), others, {
          position: others.length,
          secrets: {},
          ...fields,
        });
        return view(context, { code });
      },
    },
    update: {
      input: methodChange,
      output: methodView,
      before: view,
      async run(context, { code, ...fields }) {
        await lockMethods(context);
        const others = (await all(context)).filter((other) => other.code !== code);
        await saveMethod(context, await one(context, code), others, fields);
        return view(context, { code });
      },
    },
    remove: {
      input: byCode,
      output: nothing,
      before: view,
      async run(context, { code }) {
        const { id, module } = await one(context, code);
        if (isFixed(module)) throw wrongState('fixedTotal');
        const remove = (attempt: Db): Promise<unknown> => attempt.delete(methods).where(eq(methods.id, id));
        // Its keys are what its payments are checked and refunded with.
        if (!(await unlessRefused(context.db, FOREIGN_KEY_VIOLATION, remove))) throw inUse('methodHasPayments');
        return {};
      },
    },
  };
}
