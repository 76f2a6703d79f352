import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { requiredText, slug } from '@/lib/platform/operations/fields';
import { listInput, pageOf, sliceToPage } from '@/lib/platform/operations/paging';
import { found, inUse, invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { slugFrom } from '@/lib/platform/text/slugs';
import { taxClasses, taxRates } from './schema';
import { beginTaxChange } from './shared-tables';

export const SHIPPED_CLASSES = ['standard', 'reduced', 'zero'] as const;

const taxClassView = z.object({ code: z.string(), name: z.string(), isShipped: z.boolean() });
const className = requiredText(100);

export type TaxClassView = z.output<typeof taxClassView>;

export async function readTaxClasses(context: StoreContext): Promise<TaxClassView[]> {
  const { t } = readerOf(context);
  const added = await context.db.select().from(taxClasses).orderBy(taxClasses.name);
  return [
    ...SHIPPED_CLASSES.map((code) => ({ code, name: t(`tax.classes.${code}`), isShipped: true })),
    ...added.map(({ code, name }) => ({ code, name, isShipped: false })),
  ];
}

async function readTaxClass(context: StoreContext, { code }: { code: string }): Promise<TaxClassView> {
  return found((await readTaxClasses(context)).find((known) => known.code === code));
}

export async function requireTaxClass(context: StoreContext, code: string | null | undefined): Promise<void> {
  if (code && !(await readTaxClasses(context)).some((known) => known.code === code))
    throw invalidField('taxClass', 'unknownTaxClass', { code });
}

async function requireAddedClass(context: StoreContext, code: string): Promise<void> {
  beginTaxChange(context);
  if ((await readTaxClass(context, { code })).isShipped) throw wrongState('shippedTaxClass');
}

function requireUnlike(others: TaxClassView[], { code, name }: { code: string; name: string }): void {
  if (others.some((other) => other.code === code || other.name.toLowerCase() === name.toLowerCase()))
    throw new Problem('taken', { field: 'name', values: { value: name } });
}

export const getTaxClasses = defineOperation({
  name: 'getTaxClasses',
  summary: 'Read the names of the tax classes, which the forms of products and methods offer',
  route: 'GET /tax-classes',
  access: 'public',
  input: z.object({}),
  output: pageOf(taxClassView),
  async run(context) {
    const items = await readTaxClasses(context);
    return { items, total: items.length, nextCursor: null };
  },
});

export const listTaxClasses = defineOperation({
  name: 'listTaxClasses',
  summary: "List the tax classes of this store's pool",
  route: 'GET /admin/tax-classes',
  access: { panel: 'tax', right: 'read' },
  input: listInput,
  output: pageOf(taxClassView),
  run: async (context, { q = '', ...paging }) =>
    sliceToPage(
      (await readTaxClasses(context)).filter(({ name }) => name.toLowerCase().includes(q.toLowerCase())),
      paging,
    ),
});

export const getTaxClass = defineOperation({
  name: 'getTaxClass',
  summary: 'Read a tax class',
  route: 'GET /admin/tax-classes/{code}',
  access: { panel: 'tax', right: 'read' },
  input: z.object({ code: slug }),
  output: taxClassView,
  run: readTaxClass,
});

export const createTaxClass = defineOperation({
  name: 'createTaxClass',
  summary: 'Add a tax class',
  route: 'POST /admin/tax-classes',
  status: 201,
  access: { panel: 'tax', right: 'insert' },
  input: z.object({ name: className, code: slug.optional().describe('Made from the name unless given') }),
  output: taxClassView,
  async run(context, { name, code = slugFrom(name) }) {
    beginTaxChange(context);
    if (!code) throw invalidField('name', 'noLetters');
    requireUnlike(await readTaxClasses(context), { code, name });
    await context.db.insert(taxClasses).values({ code, name });
    return { code, name, isShipped: false };
  },
});

export const updateTaxClass = defineOperation({
  name: 'updateTaxClass',
  summary: 'Rename a tax class',
  route: 'PATCH /admin/tax-classes/{code}',
  access: { panel: 'tax', right: 'edit' },
  input: z.object({ code: slug, name: className }),
  output: taxClassView,
  before: readTaxClass,
  async run(context, { code, name }) {
    await requireAddedClass(context, code);
    requireUnlike(
      (await readTaxClasses(context)).filter((known) => known.code !== code),
      { code, name },
    );
    await context.db.update(taxClasses).set({ name }).where(eq(taxClasses.code, code));
    return readTaxClass(context, { code });
  },
});

export const deleteTaxClass = defineOperation({
  name: 'deleteTaxClass',
  summary: 'Delete a tax class that has no rates. Whatever still names it stays untaxed.',
  route: 'DELETE /admin/tax-classes/{code}',
  access: { panel: 'tax', right: 'delete' },
  input: z.object({ code: slug }),
  output: z.object({}),
  before: readTaxClass,
  async run(context, { code }) {
    await requireAddedClass(context, code);
    if ((await context.db.$count(taxRates, eq(taxRates.taxClass, code))) > 0) throw inUse('classHasRates');
    await context.db.delete(taxClasses).where(eq(taxClasses.code, code));
    return {};
  },
});
