// What tags and their groups have in common: a slug that is unique in the catalogue, and a name in each language.

import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText, slug } from '@/lib/platform/operations/fields';
import { found, invalidField, slugTaken } from '@/lib/platform/operations/problem';
import { freeCode, slugFrom } from '@/lib/platform/text/slugs';
import { tagGroups, tags } from './schema';

type LabelTable = typeof tags | typeof tagGroups;

export interface StoredLabel {
  id: string;
  slug: string;
  name: Localized;
}

export const label = z.object({ id, slug: z.string(), name: z.string() });
export type Label = z.output<typeof label>;

export const labelName = requiredText(100);
export const slugList = z.array(slug).max(1000);
export const newTagNames = z.array(labelName).max(100).describe('By name; a new name makes a new tag');

export const labelIn = (language: string, { id, slug, name }: StoredLabel): Label => ({
  id,
  slug,
  name: inLanguage(name, language),
});

export function byName(language: string): (a: Label, b: Label) => number {
  const { compare } = new Intl.Collator(language, { numeric: true });
  return (a, b) => compare(a.name, b.name) || compare(a.slug, b.slug);
}

export const productsTagged = (tagIds: string[]): SQL =>
  sql`select product_id from product_tags where tag_id = any(${sql.param(tagIds)}::uuid[])`;

export async function lockLabel(db: Db, table: LabelTable, slug: string): Promise<StoredLabel> {
  const { id, name } = table;
  const rows = await db.select({ id, name }).from(table).where(eq(table.slug, slug)).for('no key update');
  return { ...found(rows[0]), slug };
}

export async function requireFreeSlug(db: Db, table: LabelTable, slug: string): Promise<string> {
  if (!slug) throw invalidField('slug', 'required');
  if ((await db.$count(table, eq(table.slug, slug))) > 0) throw slugTaken(slug);
  return slug;
}

/** In the order given, each once. An unknown slug is an error of `field`. */
export async function idsOfSlugs(db: Db, table: LabelTable, slugs: string[], field: string): Promise<string[]> {
  const rows = await db.select({ id: table.id, slug: table.slug }).from(table).where(isAnyOf(table.slug, slugs));
  const ids = new Map(rows.map((row) => [row.slug, row.id]));
  return [...new Set(slugs)].map((slug) => {
    const known = ids.get(slug);
    if (!known) throw invalidField(field, table === tagGroups ? 'unknownTagGroup' : 'unknownTag', { slug });
    return known;
  });
}

/** A name that a tag has already, in whatever case, stands for that tag. Any other makes one. */
export async function tagIdsByName({ db, language }: StoreContext, names: string[] = []): Promise<string[]> {
  if (names.length === 0) return [];
  const known: StoredLabel[] = await db.select().from(tags).orderBy(tags.slug);
  const ids: string[] = [];
  for (const name of names) {
    let tag = known.find((other) => inLanguage(other.name, language).toLowerCase() === name.toLowerCase());
    if (!tag) {
      const taken = known.map((other) => other.slug);
      const row = { slug: freeCode(slugFrom(name) || 'tag', taken), name: { [language]: name } };
      tag = found((await db.insert(tags).values(row).returning())[0]);
      known.push(tag);
    }
    ids.push(tag.id);
  }
  return ids;
}
