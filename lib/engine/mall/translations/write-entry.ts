import { and, getTableColumns, sql } from 'drizzle-orm';
import { z } from 'zod';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import { requirePrivilege } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { cleanRichText } from '@/lib/platform/text/rich-text';
import { belongsTo, columnNamed, distinctTexts, isCatalogs, sharedAmong } from './read-entries';
import type { TextField, TextKind } from './text-kind';
import { textsWithin } from './texts-within';

export const textChange = z.object({
  field: z.string().max(100),
  original: z.string().optional().describe("Which of the field's texts, if it has several"),
  text: z.string().trim().describe('Blank removes the translation'),
});

export type TextChange = z.output<typeof textChange>;

/** With the path into the input where its errors belong. */
type Placed = TextChange & { at: string };

interface Target {
  kind: TextKind;
  key: string;
  language: string;
}

export async function writeEntry(context: StoreContext, target: Target, changes: TextChange[]): Promise<void> {
  const { db, actor, store } = context;
  const { kind, key } = target;
  const placed = changes.map((change, index): Placed => ({ ...change, at: `texts.${index}` }));
  const unknown = placed.find(({ field }) => !Object.hasOwn(kind.fields, field));
  if (unknown) throw invalidField(`${unknown.at}.field`, 'oneOf', { choices: Object.keys(kind.fields).join(', ') });

  const isRow = and(kind.where, sql`${kind.key} = ${key}`);
  found((await db.select({ key: kind.key }).from(kind.key.table).where(isRow).for('no key update'))[0]);
  if ((await sharedAmong(context, kind, [key])).length > 0) requirePrivilege(actor, 'editSharedProducts', store);

  for (const [name, field] of Object.entries(kind.fields)) {
    const own = placed.filter((change) => change.field === name);
    if (own.length > 0) await writeField(context, target, field, own);
  }
  await kind.afterSave?.(context, key);
  context.invalidate(isCatalogs(kind) ? `catalog:${store.catalogId}` : `store:${store.id}`);
}

async function writeField(
  { db, store }: StoreContext,
  { kind, key, language }: Target,
  field: TextField,
  changes: Placed[],
): Promise<void> {
  const { column } = field;
  const isOwned = belongsTo(kind, field, [key]);
  // By id, the order in which a checkout locks variants.
  const rows = await db
    .select({ value: column })
    .from(column.table)
    .where(isOwned)
    .orderBy(columnNamed(column, 'id') ?? column)
    .for('no key update');
  const pairs = rows.map(({ value }) => [value, structuredClone(value)]);
  const texts = pairs.flatMap(([, after]) => textsWithin(after, field.within));

  const originals = texts.map((text) => inLanguage(text, store.language));
  for (const change of changes) {
    if (change.original === undefined && new Set(originals).size > 1)
      throw invalidField(`${change.at}.original`, 'required');
    const meant = texts.filter((_, at) => originals[at] === (change.original ?? originals[0]));
    if (meant.length === 0)
      throw new Problem('conflict', { field: `${change.at}.text`, reason: 'refusals.originalChanged' });
    const text = cleaned(field, change);
    for (const localized of meant) translate(localized, store.language, language, text);
  }
  if (field.isDistinct) requireDistinct(distinctTexts(texts, store.language, language), changes);

  const changed = sql`jsonb_array_elements(${JSON.stringify(pairs)}::jsonb) as pair where pair -> 0 = ${column}`;
  const [name] = found(Object.entries(getTableColumns(column.table)).find(([, known]) => known === column));
  await db
    .update(column.table)
    .set({ [name]: sql`coalesce((select pair -> 1 from ${changed} limit 1), ${column})` })
    .where(isOwned);
}

function cleaned({ format, most }: TextField, { text, at }: Placed): string {
  if (text.length > most) throw invalidField(`${at}.text`, 'tooLong', { maximum: most });
  if (format !== 'html') return format === 'lines' ? text.replaceAll('\r\n', '\n') : text.replace(/\s*[\r\n]\s*/g, ' ');
  const html = cleanRichText(text);
  return html.replace(/<[^>]*>/g, '').trim() ? html : '';
}

function translate(localized: Localized, own: string, language: string, text: string): void {
  // The store's own language may be showing this very text for want of its own, and must not change with it.
  if (
    !Object.hasOwn(localized, own) &&
    inLanguage({ ...localized, [language]: text }, own) !== inLanguage(localized, own)
  )
    localized[own] = inLanguage(localized, own);
  if (text) localized[language] = text;
  else delete localized[language];
}

function requireDistinct(all: { original: string; text: string }[], changes: Placed[]): void {
  const shown = ({ original = '', text }: { original?: string; text: string }): string =>
    (text || original).toLowerCase();
  for (const change of changes) {
    // Two originals that were alike already, as "red" and "Red", may stay so.
    const isAnother = ({ original }: { original: string }): boolean =>
      change.original !== undefined && original.toLowerCase() !== change.original.toLowerCase();
    if (all.some((other) => isAnother(other) && shown(other) === shown(change)))
      throw invalidField(`${change.at}.text`, 'translatedAlike');
  }
}
