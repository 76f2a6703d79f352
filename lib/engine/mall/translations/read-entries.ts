import { and, getTableColumns, or, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { columnInLanguage, isAnyOf } from '@/lib/platform/db/columns';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { offsetOf, type Page, type Paging, toPage } from '@/lib/platform/operations/paging';
import type { TextField, TextKind } from './text-kind';
import { hasText, lacksTranslation, mentions, textsWithin } from './texts-within';

const textView = z.object({
  field: z.string(),
  label: z.string(),
  format: z.enum(['line', 'lines', 'html']),
  original: z.string().describe("In the store's own language"),
  text: z.string().describe('Blank while there is no translation'),
  isMissing: z.boolean(),
});

export const entryView = z.object({
  key: z.string(),
  caption: z.string(),
  isShared: z.boolean().describe('A sibling store shows it too, so translating it takes `editSharedProducts`'),
  texts: z.array(textView),
});

export type TextView = z.output<typeof textView>;
export type Entry = z.output<typeof entryView>;

export const columnNamed = ({ table }: PgColumn, name: string): PgColumn | undefined => getTableColumns(table)[name];

export const isCatalogs = ({ key }: TextKind): boolean =>
  !!columnNamed(key, 'catalogId') && !columnNamed(key, 'storeId');

export async function sharedAmong(context: StoreContext, kind: TextKind, keys: string[]): Promise<string[]> {
  if (!context.store.sharesProducts || !isCatalogs(kind)) return [];
  return (await kind.sharedAmong?.(context, keys)) ?? keys;
}

function inAnyField(kind: TextKind, fields: TextField[], holds: (field: TextField) => SQL): SQL | undefined {
  return or(
    ...fields.map((field) =>
      field.via
        ? sql`${kind.key} in (select ${field.via} from ${field.via.table} where ${holds(field)})`
        : holds(field),
    ),
  );
}

function captionOf({ caption, fields, key }: TextKind, own: string): SQL<string> {
  const column = caption ?? Object.values(fields).find(({ via, within }) => !via && !within)?.column ?? key;
  return column.dataType === 'json' ? columnInLanguage(column, own) : sql`${column}::text`;
}

export interface EntryFilter {
  key?: string;
  q?: string;
  missing?: boolean;
}

/** One query for the rows, one for their count and one for each field, however many rows there are. */
export async function readEntries(
  context: StoreContext,
  kind: TextKind,
  language: string,
  { key, q, missing, ...paging }: EntryFilter & Paging,
): Promise<Page<Entry>> {
  const { db, store } = context;
  const fields = Object.values(kind.fields);
  const caption = captionOf(kind, store.language);
  const plainFields = fields.filter(({ format }) => format !== 'html');
  const where = and(
    kind.where,
    key === undefined ? inAnyField(kind, fields, hasText) : isAnyOf(kind.key, [key]),
    q ? inAnyField(kind, plainFields, (field) => mentions(field, q)) : undefined,
    missing ? inAnyField(kind, fields, (field) => lacksTranslation(field, store.language, language)) : undefined,
  );
  const rows = await db
    .select({ key: sql<string>`${kind.key}::text`, caption, total: sql<number>`(count(*) over ())::int` })
    .from(kind.key.table)
    .where(where)
    .orderBy(columnNamed(kind.key, 'position') ?? sql`lower(${caption})`, kind.key)
    .limit(paging.limit)
    .offset(offsetOf(paging));
  const total = rows[0]?.total ?? (await db.$count(kind.key.table, where));

  const keys = rows.map((row) => row.key);
  const shared = await sharedAmong(context, kind, keys);
  const entries = new Map<string, Entry>(
    rows.map(({ key, caption }) => [key, { key, caption, isShared: shared.includes(key), texts: [] }]),
  );
  for (const [name, field] of Object.entries(kind.fields)) {
    const label = readerOf(context).t(field.label);
    for (const [owner, texts] of await readField(context, kind, field, keys)) {
      const views = distinctTexts(texts, store.language, language);
      entries
        .get(owner)
        ?.texts.push(
          ...views.map((view) => ({ field: name, label, format: field.format ?? ('line' as const), ...view })),
        );
    }
  }
  const items = [...entries.values()].map((entry) => ({
    ...entry,
    caption: entry.caption || (entry.texts[0]?.original ?? ''),
  }));
  return toPage(items, total, paging);
}

export const belongsTo = (kind: TextKind, { via }: TextField, keys: string[]): SQL | undefined =>
  via ? isAnyOf(via, keys) : and(isAnyOf(kind.key, keys), kind.where);

async function readField(
  { db }: StoreContext,
  kind: TextKind,
  field: TextField,
  keys: string[],
): Promise<Map<string, Localized[]>> {
  const owner = field.via ?? kind.key;
  const rows = await db
    .select({ key: sql<string>`${owner}::text`, value: field.column })
    .from(owner.table)
    .where(belongsTo(kind, field, keys))
    .orderBy(columnNamed(owner, 'position') ?? owner);
  const byKey = new Map<string, Localized[]>(keys.map((key) => [key, []]));
  for (const { key, value } of rows) byKey.get(key)?.push(...textsWithin(value, field.within));
  return byKey;
}

/** "Blue" is translated once, however many variants have it. */
export function distinctTexts(
  texts: Localized[],
  own: string,
  language: string,
): Pick<TextView, 'original' | 'text' | 'isMissing'>[] {
  const byOriginal = new Map<string, Pick<TextView, 'original' | 'text' | 'isMissing'>>();
  for (const localized of texts) {
    const [original, text] = [inLanguage(localized, own), localized[language] ?? ''];
    if (!original && !text) continue;
    const known = byOriginal.get(original);
    byOriginal.set(original, { original, text: known?.text || text, isMissing: known?.isMissing || !text });
  }
  return [...byOriginal.values()];
}
