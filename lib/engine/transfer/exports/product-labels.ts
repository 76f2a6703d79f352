import { categories } from '@/lib/engine/catalog/schema';
import { readAttributes } from '@/lib/engine/catalog/specifications/attributes';
import { tags } from '@/lib/engine/catalog/tags/schema';
import { keyOf } from '@/lib/engine/transfer/products/drafts';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { slugFrom } from '@/lib/platform/text/slugs';
import type { ExportedProduct } from './read-products';

export interface ExportedLabel {
  name: Localized;
  /** Where its name alone would not find it again, or would give it another address. */
  slug?: string;
  /** Its place among its kind. */
  rank: number;
  parentId?: string | null;
  unit?: Localized;
}

/** What products share, by id. */
export type Labels = Record<'categories' | 'tags' | 'attributes', Map<string, ExportedLabel>>;

type StoredLabel = Omit<ExportedLabel, 'rank'> & { id: string; slug: string };

function byId(rows: StoredLabel[], language: string, hasAddress: boolean): Map<string, ExportedLabel> {
  const placeOf = ({ parentId, name }: StoredLabel): string => keyOf([parentId ?? '', inLanguage(name, language)]);
  const namesakes = new Map<string, number>();
  for (const row of rows) namesakes.set(placeOf(row), (namesakes.get(placeOf(row)) ?? 0) + 1);
  return new Map(
    rows.map((row, rank) => {
      const { id, name, slug, parentId, unit } = row;
      const needsSlug =
        namesakes.get(placeOf(row)) !== 1 || (hasAddress && slug !== slugFrom(inLanguage(name, language)));
      return [id, { name, slug: needsSlug ? slug : undefined, rank, parentId, unit }];
    }),
  );
}

export async function readLabels({ db, store: { language } }: StoreContext): Promise<Labels> {
  const { id, slug, name, parentId } = categories;
  const tree = await db.select({ id, slug, name, parentId }).from(categories).orderBy(slug);
  const attributes = (await readAttributes(db)).map((attribute) => ({ ...attribute, slug: attribute.code }));
  return {
    categories: byId(tree, language, true),
    tags: byId(await db.select().from(tags).orderBy(tags.slug), language, true),
    attributes: byId(attributes, language, false),
  };
}

/** False when somebody has made a label since they were read. */
export function knowsAllOf(labels: Labels, { categoryIds, tagIds, specifications }: ExportedProduct): boolean {
  return (
    categoryIds.every((id) => labels.categories.has(id)) &&
    tagIds.every((id) => labels.tags.has(id)) &&
    specifications.every(({ attributeId }) => labels.attributes.has(attributeId))
  );
}

export function labelsOf(known: Map<string, ExportedLabel>, ids: string[]): ExportedLabel[] {
  return ids.flatMap((id) => known.get(id) ?? []).sort((a, b) => a.rank - b.rank);
}

/** Outermost first. */
export function pathTo(labels: Labels, category: ExportedLabel): ExportedLabel[] {
  const parent = labels.categories.get(category.parentId ?? '');
  return parent ? [...pathTo(labels, parent), category] : [category];
}
