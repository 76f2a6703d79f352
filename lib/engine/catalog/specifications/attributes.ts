import { count, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listings } from '@/lib/engine/catalog/schema';
import { siblingsReached } from '@/lib/engine/catalog/sibling-listings';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { type Localized, withText } from '@/lib/platform/i18n/localized';
import { requirePrivilege } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { requiredText, slug, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { freeCode, slugFrom } from '@/lib/platform/text/slugs';
import { attributes, attributeTypes, specifications } from './schema';
import { type AttributeRow, attributeView, toAttributeView } from './views';

export const MOST_ATTRIBUTES = 500;

const attributeFields = z.object({
  name: requiredText(100),
  type: z.enum(attributeTypes),
  heading: text(100).optional(),
  unit: text(30).optional(),
});

export const readAttributes = (db: Db): Promise<AttributeRow[]> =>
  db.select().from(attributes).orderBy(attributes.position, attributes.code);

/** Values are written in `shared` mode, so that no attribute changes its type under one. */
export async function lockAttributes(context: StoreContext, mode: 'alone' | 'shared'): Promise<AttributeRow[]> {
  const { db, store, invalidate } = context;
  const lock = mode === 'alone' ? sql`pg_advisory_xact_lock` : sql`pg_advisory_xact_lock_shared`;
  await db.execute(sql`select ${lock}(hashtext(${`attributes ${store.catalogId}`}))`);
  invalidate(`catalog:${store.catalogId}`);
  return readAttributes(db);
}

export const listAttributes = defineOperation({
  name: 'listAttributes',
  summary: "List the catalogue's attributes in their order, with how many of this store's products have each",
  route: 'GET /admin/attributes',
  access: { panel: 'products', right: 'read' },
  input: pagingInput.extend({ q: text(200).toLowerCase().default('') }),
  output: pageOf(attributeView.extend({ productCount: z.int() })),
  async run({ db, language }, { q, ...paging }) {
    const [rows, counts] = await Promise.all([
      readAttributes(db),
      db
        .select({ id: specifications.attributeId, products: count() })
        .from(specifications)
        .innerJoin(listings, eq(listings.productId, specifications.productId))
        .groupBy(specifications.attributeId),
    ]);
    const countOf = new Map(counts.map(({ id, products }) => [id, products]));
    const all = rows.map((row) => ({ ...toAttributeView(row, language), productCount: countOf.get(row.id) ?? 0 }));
    return sliceToPage(
      all.filter(({ name, heading }) => `${heading} ${name}`.toLowerCase().includes(q)),
      paging,
    );
  },
});

export const getAttribute = defineOperation({
  name: 'getAttribute',
  summary: 'Read an attribute',
  route: 'GET /admin/attributes/{code}',
  access: { panel: 'products', right: 'read' },
  input: z.object({ code: slug }),
  output: attributeView,
  async run({ db, language }, { code }) {
    const [row] = await db.select().from(attributes).where(eq(attributes.code, code));
    return toAttributeView(found(row), language);
  },
});

export const createAttribute = defineOperation({
  name: 'createAttribute',
  summary: 'Define an attribute, after the others. Its code is made from its name.',
  route: 'POST /admin/attributes',
  status: 201,
  access: { panel: 'products', right: 'insert' },
  input: attributeFields,
  output: attributeView,
  async run(context, fields) {
    const all = await lockAttributes(context, 'alone');
    if (all.length >= MOST_ATTRIBUTES) throw invalidField('name', 'tooMany', { maximum: MOST_ATTRIBUTES });
    const code = freeCode(
      slugFrom(fields.name) || 'attribute',
      all.map((other) => other.code),
    );
    const position = (all.at(-1)?.position ?? 0) + 1;
    const row = { code, position, type: fields.type, ...textsAfter(undefined, fields, all, context.language) };
    return toAttributeView(onlyRow(await context.db.insert(attributes).values(row).returning()), context.language);
  },
});

export const updateAttribute = defineOperation({
  name: 'updateAttribute',
  summary: 'Change an attribute. Its type can change only while no product has a value for it.',
  route: 'PATCH /admin/attributes/{code}',
  access: { panel: 'products', right: 'edit' },
  input: attributeFields.partial().extend({ code: slug }),
  output: attributeView,
  before: getAttribute.run,
  async run(context, { code, ...fields }) {
    const { db, language } = context;
    const all = await lockAttributes(context, 'alone');
    const stored = found(all.find((other) => other.code === code));
    const isInUse = await guardSiblings(context, stored.id);
    const { type = stored.type } = fields;
    if (isInUse && type !== stored.type)
      throw new Problem('in_use', { field: 'type', reason: 'refusals.attributeTypeInUse' });
    const changes = { type, ...textsAfter(stored, fields, all, language) };
    return toAttributeView(
      onlyRow(await db.update(attributes).set(changes).where(eq(attributes.id, stored.id)).returning()),
      language,
    );
  },
});

export const deleteAttribute = defineOperation({
  name: 'deleteAttribute',
  summary: "Delete an attribute, with every product's value for it",
  route: 'DELETE /admin/attributes/{code}',
  access: { panel: 'products', right: 'delete' },
  input: z.object({ code: slug }),
  output: z.object({}),
  before: getAttribute.run,
  async run(context, { code }) {
    const { id } = found((await lockAttributes(context, 'alone')).find((other) => other.code === code));
    await guardSiblings(context, id);
    await context.db.delete(attributes).where(eq(attributes.id, id));
    return {};
  },
});

export const orderAttributes = defineOperation({
  name: 'orderAttributes',
  summary: 'Put attributes in order. Any that are not named follow.',
  route: 'POST /admin/attribute-order',
  access: { panel: 'products', right: 'edit' },
  input: z.object({
    attributes: z
      .array(slug)
      .min(1)
      .max(2 * MOST_ATTRIBUTES),
  }),
  output: z.object({}),
  async run(context, { attributes: wanted }) {
    const codes = (await lockAttributes(context, 'alone')).map(({ code }) => code);
    const code = wanted.find((named) => !codes.includes(named));
    if (code) throw invalidField('attributes', 'unknownAttribute', { code });
    await guardSiblings(context);
    const order = sql.param([...new Set([...wanted, ...codes])]);
    await context.db.update(attributes).set({ position: sql`array_position(${order}::text[], code)` });
    return {};
  },
});

/** Needs the privilege if a sibling shows the attribute, or any. Answers whether a product has a value. */
async function guardSiblings({ db, actor, store }: StoreContext, attributeId?: string): Promise<boolean> {
  const users = await db
    .selectDistinct({ id: specifications.productId })
    .from(specifications)
    .where(attributeId ? eq(specifications.attributeId, attributeId) : undefined);
  const siblings = await siblingsReached(
    db,
    users.map(({ id }) => id),
  );
  if (siblings.size > 0) requirePrivilege(actor, 'editSharedProducts', store);
  return users.length > 0;
}

/** A heading that another attribute has comes with its translations, so that the two stay together in every language. */
function textsAfter(
  stored: AttributeRow | undefined,
  { name, heading, unit }: Partial<z.output<typeof attributeFields>>,
  all: AttributeRow[],
  language: string,
): Record<'name' | 'heading' | 'unit', Localized> {
  const sibling = [stored, ...all].find((other) => heading && other?.heading[language] === heading);
  return {
    name: withText(stored?.name, language, name),
    heading:
      heading === undefined ? { ...stored?.heading } : (sibling?.heading ?? (heading ? { [language]: heading } : {})),
    unit: unit === '' ? {} : withText(stored?.unit, language, unit),
  };
}
