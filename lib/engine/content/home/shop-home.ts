import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { isOnShelf } from '@/lib/engine/catalog/availability';
import { readCategoryTree } from '@/lib/engine/catalog/category-tree';
import { shopProduct } from '@/lib/engine/catalog/product-views';
import { readShopProducts } from '@/lib/engine/catalog/read-shop-products';
import { listings, products } from '@/lib/engine/catalog/schema';
import { listShopManufacturers } from '@/lib/engine/catalog/shop-manufacturers';
import { type BuiltIn, builtInPaths } from '@/lib/engine/content/links/kinds';
import { type Link, shopLink, toShopLink } from '@/lib/engine/content/links/read-links';
import { listProducts } from '@/lib/engine/search/shop-products';
import { readSettings } from '@/lib/engine/tenancy/read-settings';
import { isAnyOf } from '@/lib/platform/db/columns';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { isPictured, type SectionKind } from './kinds';
import { readSections, type StaffSection, staffSection } from './read-sections';

const tile = z.object({ slug: z.string(), name: z.string(), image: z.string().nullable() });
const shopSection = staffSection.pick({ id: true, kind: true, body: true, image: true }).extend({
  title: z.string(),
  button: shopLink.nullable().describe('For a list, where the rest of it is'),
  categories: z.array(tile),
  manufacturers: z.array(tile),
  products: z.array(shopProduct),
});
export type ShopSection = z.output<typeof shopSection>;

type Filler = (context: StoreContext, section: StaffSection, hasProducts: boolean) => Promise<Partial<ShopSection>>;

const viewAll = ({ language }: StoreContext, page: BuiltIn): Link => ({
  label: translatorFor(language)('storefront.home.viewAll'),
  href: builtInPaths[page],
});

const listed =
  (page: BuiltIn, query: z.input<typeof listProducts.input>): Filler =>
  async (context, { count }) => ({
    products: (await listProducts.run(context, listProducts.input.parse({ ...query, limit: count }))).items,
    button: viewAll(context, page),
  });

const fillers: Record<SectionKind, Filler> = {
  async banner(context, { title, body, image, button }, hasProducts) {
    const t = translatorFor(context.language);
    const store = await readSettings(context);
    const shopNow = hasProducts ? { label: t('storefront.home.shopNow'), href: builtInPaths.products } : null;
    return {
      title: title || store.headline || t('storefront.home.welcome', { store: store.name }),
      body: body || (title ? '' : store.tagline),
      image: image ?? store.bannerImage,
      button: (button && toShopLink(button)) ?? shopNow,
    };
  },
  story: async (_context, { button }) => ({ button: button && toShopLink(button) }),
  async categories(context, { count }) {
    const top = (await readCategoryTree(context)).filter(({ parent }) => !parent);
    return {
      categories: top.slice(0, count).map(({ slug, name, image }) => ({ slug, name, image })),
      button: top.length > count ? viewAll(context, 'products') : null,
    };
  },
  async manufacturers(context, { count }) {
    const { items } = await listShopManufacturers.run(context, {});
    const largest = items.toSorted((a, b) => b.productCount - a.productCount).slice(0, count);
    return {
      manufacturers: largest.map(({ slug, name, logo }) => ({ slug, name, image: logo })),
      button: viewAll(context, 'manufacturers'),
    };
  },
  new: listed('new', { sort: 'newest' }),
  'best-selling': listed('best-sellers', { collection: 'best-sellers', sort: 'best-selling' }),
  specials: listed('specials', { onSpecial: true }),
  async chosen(context, { products: slugs }) {
    const shown = await readShopProducts(context, sql`${isOnShelf} and ${isAnyOf(products.slug, slugs)}`);
    return { products: shown.sort((a, b) => slugs.indexOf(a.slug) - slugs.indexOf(b.slug)) };
  },
};

async function fill(context: StoreContext, section: StaffSection, hasProducts: boolean): Promise<ShopSection> {
  const { id, kind, title, body, image } = section;
  const standardTitle = isPictured(kind) ? '' : translatorFor(context.language)(`storefront.home.titles.${kind}`);
  return {
    ...{ id, kind, title: title || standardTitle, body, image },
    ...{ button: null, categories: [], manufacturers: [], products: [] },
    ...(await fillers[kind](context, section, hasProducts)),
  };
}

function hasSomething({ kind, title, body, image, categories, manufacturers, products }: ShopSection): boolean {
  if (isPictured(kind)) return Boolean(title || body || image);
  return categories.length + manufacturers.length + products.length > 0;
}

export const getHome = defineOperation({
  name: 'getHome',
  summary: "Read the home page's sections, filled in, less those that are hidden or have nothing to show",
  route: 'GET /home',
  access: 'public',
  input: z.object({}),
  output: z.object({ sections: z.array(shopSection), hasProducts: z.boolean() }),
  async run(context) {
    const [stored, onShelf] = await Promise.all([
      readSections(context),
      context.db.select({ id: listings.productId }).from(listings).where(isOnShelf).limit(1),
    ]);
    const hasProducts = onShelf.length > 0;
    const visible = stored.filter((section) => section.visible);
    const sections = await Promise.all(visible.map((section) => fill(context, section, hasProducts)));
    return { sections: sections.filter(hasSomething), hasProducts };
  },
});
