import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isOnSale } from '@/lib/engine/catalog/availability';
import { categoryPath, productPath } from '@/lib/engine/catalog/paths';
import { categories, listings, products } from '@/lib/engine/catalog/schema';
import { pagePath } from '@/lib/engine/content/pages/read-pages';
import { pages } from '@/lib/engine/content/pages/schema';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import { translatorFor } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { builtInPaths, builtIns, type LinkKind, linkKinds, standardHeadings } from './kinds';
import { links } from './schema';

export const staffLink = z.object({
  id: id.optional(),
  kind: z.enum(linkKinds),
  target: z.string().describe("A slug, a built-in page's name or a web address"),
  label: z.string(),
  name: z.string().describe("The target's own name, shown while `label` is blank"),
  isDraft: z.boolean().describe('If so, shoppers do not see the link'),
});
export type StaffLink = z.output<typeof staffLink>;

export const shopLink = z.object({
  label: z.string(),
  href: z.string().describe("A path in the store's own language, or a web address"),
});
export type Link = z.output<typeof shopLink>;

type Place = Pick<typeof links.$inferSelect, 'menu' | 'sectionId' | 'bannerId' | 'position' | 'innerPosition'>;

/** The name of a target that is no row of the store's. */
export function standardName({ language }: StoreContext, kind: LinkKind, target: string): string {
  const standard = [...builtIns, ...standardHeadings].find((name) => name === target);
  return kind !== 'url' && standard ? translatorFor(language)(`storefront.links.${standard}`) : target;
}

/** In their order, with what their targets are called now. One query. */
export async function readLinks(context: StoreContext, where: SQL): Promise<{ place: Place; link: StaffLink }[]> {
  const { db, language } = context;
  const { menu, sectionId, bannerId, position, innerPosition } = links;
  const rows = await db
    .select({
      ...{ menu, sectionId, bannerId, position, innerPosition },
      id: links.id,
      kind: links.kind,
      label: links.label,
      target: sql<string>`coalesce(${categories.slug}, ${pages.slug}, ${products.slug}, ${links.address}, '')`,
      name: sql<Localized | null>`coalesce(${categories.name}, ${pages.title}, ${products.name})`,
      isDraft: sql<boolean>`case ${links.kind} when 'page' then not ${pages.published} when 'product' then not ${isOnSale} else false end`,
    })
    .from(links)
    .leftJoin(categories, eq(categories.id, links.categoryId))
    .leftJoin(pages, eq(pages.id, links.pageId))
    .leftJoin(listings, eq(listings.productId, links.productId))
    .leftJoin(products, eq(products.id, listings.productId))
    .where(where)
    .orderBy(position, innerPosition);
  return rows.map(({ id, kind, label, target, name, isDraft, ...place }) => ({
    place,
    link: {
      ...{ id, kind, target, isDraft },
      label: inLanguage(label, language),
      name: name ? inLanguage(name, language) : standardName(context, kind, target),
    },
  }));
}

function hrefOf({ kind, target }: StaffLink): string | undefined {
  switch (kind) {
    case 'category':
      return categoryPath(target);
    case 'page':
      return pagePath(target);
    case 'product':
      return productPath(target);
    case 'built-in':
      return Object.entries(builtInPaths).find(([name]) => name === target)?.[1];
    case 'url':
      return target;
    default:
      return undefined;
  }
}

/** Null for a draft, and for whatever leads to no one place. */
export function toShopLink(link: StaffLink): Link | null {
  const href = hrefOf(link);
  return href && !link.isDraft ? { label: link.label || link.name, href } : null;
}
