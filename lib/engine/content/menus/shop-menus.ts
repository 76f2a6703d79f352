import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { type CategoryView, readCategoryTree } from '@/lib/engine/catalog/category-tree';
import { categoryPath } from '@/lib/engine/catalog/paths';
import { type Link, type StaffLink, shopLink, toShopLink } from '@/lib/engine/content/links/read-links';
import { type PageLabel, pagePath, readPageLabels } from '@/lib/engine/content/pages/read-pages';
import { pages } from '@/lib/engine/content/pages/schema';
import { defineOperation } from '@/lib/platform/operations/define';
import { readMenus, type StaffEntry } from './read-menus';

const MOST_CATEGORIES_IN_FOOTER = 6;

const menuEntry = shopLink.extend({
  href: shopLink.shape.href.nullable().describe('Null for a heading'),
  children: z.array(shopLink),
});
export type MenuEntry = z.output<typeof menuEntry>;

interface Stock {
  top: CategoryView[];
  /** Those that are shown inside the top ones. */
  inner: CategoryView[];
  published: PageLabel[];
}

const linkTo = ({ slug, name }: CategoryView): Link => ({ label: name, href: categoryPath(slug) });

/** What one stored link stands for: many places, one, or none. */
function placesOf(link: StaffLink, { top, inner, published }: Stock): (Link & Pick<MenuEntry, 'children'>)[] {
  if (link.kind === 'pages') {
    return published.map(({ slug, title }) => ({ label: title, href: pagePath(slug), children: [] }));
  }
  if (link.kind === 'categories') {
    return top.map((category) => ({
      ...linkTo(category),
      children: inner.filter(({ parent }) => parent === category.slug).map(linkTo),
    }));
  }
  const own = toShopLink(link);
  return own ? [{ ...own, children: [] }] : [];
}

/** An empty heading is left out. The entries inside a draft take its place, so that its name does not show. */
function entriesOf(entry: StaffEntry, stock: Stock): MenuEntry[] {
  const inside = entry.children.flatMap((child) => placesOf(child, stock));
  const children = inside.map(({ label, href }) => ({ label, href }));
  if (entry.kind === 'heading') {
    return children.length > 0 ? [{ label: entry.label || entry.name, href: null, children }] : [];
  }
  const own = toShopLink(entry);
  return own ? [{ ...own, children }] : [...placesOf(entry, stock), ...inside];
}

export const getMenus = defineOperation({
  name: 'getMenus',
  summary: "Read the header's and the footer's menus as shoppers see them",
  route: 'GET /menus',
  access: 'public',
  input: z.object({}),
  output: z.object({ header: z.array(menuEntry), footer: z.array(menuEntry) }),
  async run(context) {
    const [{ header, footer }, tree, published] = await Promise.all([
      readMenus(context),
      readCategoryTree(context),
      readPageLabels(context, eq(pages.published, true)),
    ]);
    const top = tree.filter(({ parent }) => !parent);
    const inner = tree.filter(({ ancestors }) => ancestors.length === 1);
    const fewer = { top: top.slice(0, MOST_CATEGORIES_IN_FOOTER), inner: [], published };
    return {
      header: header.entries.flatMap((entry) => entriesOf(entry, { top, inner, published })),
      footer: footer.entries.flatMap((entry) => entriesOf(entry, fewer)),
    };
  },
});
