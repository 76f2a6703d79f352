import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { builtInCodes, isBuiltIn, type TagType, tagTypes } from '@/lib/engine/segments/grammar';
import { customerTags } from '@/lib/engine/segments/schema';
import type { Db } from '@/lib/platform/db/handles';
import { readerOf } from '@/lib/platform/i18n/messages';
import { defineOperation, type Store, type StoreContext } from '@/lib/platform/operations/define';
import { requiredText, text } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { builtInTag } from './built-in';
import type { Tag } from './tag';

export type TagRow = typeof customerTags.$inferSelect;

export const tagCode = requiredText(120);

export const tagView = z.object({
  code: z.string(),
  name: z.string(),
  type: z.enum(tagTypes),
  most: z.int().nullable().describe('How many numbers a list of integers keeps'),
  isBuiltIn: z.boolean(),
  isOn: z.boolean().describe('False while the store has switched off what it records'),
});
export type TagView = z.output<typeof tagView>;

const casts: Partial<Record<TagType, SQL>> = {
  integer: sql`bigint`,
  decimal: sql`numeric`,
  date: sql`date`,
  boolean: sql`boolean`,
};

function customTag(store: Store, { id, code, type }: TagRow): Tag {
  const valueFor: Tag['valueFor'] = ({ customerId }) => {
    const own = sql`customer_tag_values
      where customer_tag_values.tag_id = ${id}::uuid and customer_tag_values.customer_id = ${customerId}`;
    if (type === 'text') return sql`(select folded from ${own})`;
    if (type === 'integers') return sql`array(select jsonb_array_elements_text(value)::bigint from ${own})`;
    return sql`(select (value #>> '{}')::${casts[type]} from ${own})`;
  };
  return { code, type, valueFor, isOn: store.usesCustomerTags, isForGuests: false };
}

export const readTagRows = (db: Db): Promise<TagRow[]> =>
  db.select().from(customerTags).orderBy(sql`lower(name)`, customerTags.code);

export async function readTagRow(db: Db, code: string): Promise<TagRow> {
  return found((await db.select().from(customerTags).where(eq(customerTags.code, code)))[0]);
}

/** By code. Built-in tags alone cost no query. */
export async function readTags(
  { db, store }: StoreContext,
  codes: string[],
): Promise<Map<string, Tag & { id?: string }>> {
  const rows = codes.every(isBuiltIn) ? [] : await readTagRows(db);
  const tags = [
    ...builtInCodes.map((code) => builtInTag(store, code)),
    ...rows.map((row) => ({ ...customTag(store, row), id: row.id })),
  ];
  return new Map(tags.map((tag) => [tag.code, tag]));
}

export function toTagView(store: Store, { code, name, type, most }: TagRow): TagView {
  return { code, name, type, most, isBuiltIn: false, isOn: store.usesCustomerTags };
}

/** The built-in ones first. */
export async function readTagViews(context: StoreContext): Promise<TagView[]> {
  const { db, store } = context;
  const { t } = readerOf(context);
  const builtIns = builtInCodes.map((code): TagView => {
    const { type, isOn } = builtInTag(store, code);
    return { code, type, isOn, name: t(`customerTags.names.${code}`), most: null, isBuiltIn: true };
  });
  return [...builtIns, ...(await readTagRows(db)).map((row) => toTagView(store, row))];
}

export const listCustomerTags = defineOperation({
  name: 'listCustomerTags',
  summary: "List the store's own customer tags, then the built-in ones",
  route: 'GET /admin/customer-tags',
  access: { panel: 'segments', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional() }),
  output: pageOf(tagView),
  async run(context, { q = '', ...paging }) {
    const matching = (await readTagViews(context)).filter(({ name, code }) =>
      `${name} ${code}`.toLowerCase().includes(q.toLowerCase()),
    );
    return sliceToPage(
      matching.toSorted((a, b) => Number(a.isBuiltIn) - Number(b.isBuiltIn)),
      paging,
    );
  },
});

export const getCustomerTag = defineOperation({
  name: 'getCustomerTag',
  summary: "Read a customer tag's definition",
  route: 'GET /admin/customer-tags/{code}',
  access: { panel: 'segments', right: 'read' },
  input: z.object({ code: tagCode }),
  output: tagView,
  run: async (context, { code }) => found((await readTagViews(context)).find((tag) => tag.code === code)),
});
