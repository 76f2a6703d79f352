import { z } from 'zod';
import { customValues, valuesFor } from '@/lib/engine/fields/values';
import { inLanguage } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import type { FieldAudience } from '@/lib/platform/operations/store-fields';
import { categories } from './schema';

export const categoryView = z.object({
  id,
  slug: z.string(),
  name: z.string(),
  description: z.string(),
  image: z.string().nullable(),
  position: z.int(),
  customFields: customValues,
  parent: z.string().nullable().describe("The parent's slug"),
  ancestors: z.array(z.object({ slug: z.string(), name: z.string() })).describe('From the top down'),
});
export type CategoryView = z.output<typeof categoryView>;

/** All of a store's categories, each followed by those inside it. */
export async function readCategoryTree(
  { db, store, language }: StoreContext,
  audience: FieldAudience = 'shown',
): Promise<CategoryView[]> {
  const { compare } = new Intl.Collator(language, { numeric: true });
  const rows = (await db.select().from(categories))
    .map((row) => ({
      ...row,
      name: inLanguage(row.name, language),
      description: inLanguage(row.description, language),
      customFields: valuesFor(store, 'category', audience, row.customFields),
    }))
    .sort((a, b) => a.position - b.position || compare(a.name, b.name) || compare(a.slug, b.slug));

  const childrenOf = new Map<string | null, typeof rows>();
  for (const row of rows) childrenOf.set(row.parentId, [...(childrenOf.get(row.parentId) ?? []), row]);

  const branch = (parentId: string | null, ancestors: CategoryView['ancestors']): CategoryView[] =>
    (childrenOf.get(parentId) ?? []).flatMap(({ id, slug, name, description, image, position, customFields }) => [
      { id, slug, name, description, image, position, customFields, parent: ancestors.at(-1)?.slug ?? null, ancestors },
      ...branch(id, [...ancestors, { slug, name }]),
    ]);
  return branch(null, []);
}
