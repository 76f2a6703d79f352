import { and, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { taxClasses } from '@/lib/engine/catalog/schema';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { found, unknownFields } from '@/lib/platform/operations/problem';
import { validate } from '@/lib/platform/operations/validate';
import { findModule } from './modules';
import { methods } from './schema';

const moduleSettings = z.record(z.string(), z.unknown());
const taxClass = z.enum(taxClasses).nullable();
const shippingMethod = z.object({
  code: z.string(),
  module: z.string(),
  name: z.string(),
  taxClass,
  settings: moduleSettings,
});

const hasCode = (code: string): SQL | undefined => and(eq(methods.kind, 'shipping'), eq(methods.code, code));

async function readMethod({ db, language }: StoreContext, code: string): Promise<z.output<typeof shippingMethod>> {
  const method = found((await db.select().from(methods).where(hasCode(code)))[0]);
  const module = found(findModule('shipping', method.module));
  return {
    code,
    module: module.code,
    name: module.title(translatorFor(language)),
    taxClass: method.taxClass,
    settings: module.settings.parse(method.settings),
  };
}

export const getShippingMethod = defineOperation({
  name: 'getShippingMethod',
  summary: 'Read how a shipping method is set up',
  route: 'GET /admin/shipping-methods/{code}',
  access: { panel: 'settings', right: 'read' },
  input: z.object({ code: slug }),
  output: shippingMethod,
  run: (context, { code }) => readMethod(context, code),
});

export const updateShippingMethod = defineOperation({
  name: 'updateShippingMethod',
  summary: 'Set up a shipping method',
  route: 'PATCH /admin/shipping-methods/{code}',
  access: { panel: 'settings', right: 'edit' },
  input: z.object({ code: slug, taxClass: taxClass.optional(), settings: moduleSettings.default({}) }),
  output: shippingMethod,
  before: (context, { code }) => readMethod(context, code),
  async run(context, { code, taxClass, settings: changes }) {
    const before = await readMethod(context, code);
    const module = found(findModule('shipping', before.module));
    const settings = validate(module.settings, { ...before.settings, ...changes }, 'settings');
    const unknown = Object.keys(changes).filter((name) => !Object.hasOwn(settings, name));
    if (unknown.length > 0) throw unknownFields(unknown.map((name) => `settings.${name}`));
    await context.db.update(methods).set({ taxClass, settings }).where(hasCode(code));
    return readMethod(context, code);
  },
});
