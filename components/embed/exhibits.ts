import { optionsLabel } from '@/components/storefront/cart/lines';
import { variantChoices } from '@/components/storefront/product/variant-choices';
import { previewLines } from '@/lib/engine/cart/loose-lines';
import { categoryPath, productPath } from '@/lib/engine/catalog/paths';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { getCategoryTree } from '@/lib/engine/catalog/read-categories';
import { getPresentSlug } from '@/lib/engine/content/seo/former-slugs';
import { getProduct, listProducts } from '@/lib/engine/search/shop-products';
import { type ImageWidth, imageUrl } from '@/lib/platform/files/image-urls';
import { found } from '@/lib/platform/operations/problem';
import { plainText, shortened } from '@/lib/platform/text/plain-text';
import { orNull } from '@/lib/web/pages';
import type { EmbeddedProduct, Exhibit, Line, Price, PricedLines } from './contract';
import type { Outlet } from './look';

type Contents = Omit<Exhibit, 'look'>;

const SUMMARY_LENGTH = 220;

/** Its first paragraph, since a list's items would run into each other on one line. */
const summaryOf = (html: string): string =>
  shortened(plainText(/<p>.*?<\/p>/s.exec(html)?.[0] ?? '') || plainText(html), SUMMARY_LENGTH);

const pictureAt = ({ store }: Outlet, key: string | null | undefined, width: ImageWidth): string | null =>
  key ? store.url + imageUrl(key, width) : null;

function toEmbedded(outlet: Outlet, product: ShopProduct): EmbeddedProduct {
  const { t, money, url } = outlet;
  const { groups, variants } = variantChoices(product, t);
  const priced = ({ price, listPrice }: ShopProduct['variants'][number]): Price => ({
    price: money(price),
    listPrice: listPrice ? money(listPrice) : null,
  });
  const cheapest = variants.reduce((least, variant) => (variant.price < least.price ? variant : least));
  const { price, listPrice } = priced(cheapest);
  const isOnePrice = variants.every((variant) => variant.price === cheapest.price);
  const isSoldHere = !product.isGroup && !product.externalUrl;
  return {
    name: product.name,
    url: url(productPath(product.slug)),
    summary: summaryOf(product.description),
    image: pictureAt(outlet, product.images[0]?.key, 800),
    price: isOnePrice ? price : t('storefront.catalog.from', { price }),
    listPrice,
    isSoldOut: !product.externalUrl && !variants.some(({ inStock }) => inStock),
    groups: isSoldHere ? groups.map(({ name, choices }) => ({ name, choices })) : [],
    variants: (isSoldHere ? variants : []).map((variant) => {
      const { id, values, inStock, onBackOrder, image } = variant;
      return { id, values, inStock, onBackOrder, image: pictureAt(outlet, image, 800), ...priced(variant) };
    }),
  };
}

/** A tag stays on its page for years, so it follows a slug that has been changed. */
async function followingRename<T>(
  { ask }: Outlet,
  kind: 'products' | 'categories',
  slug: string,
  find: (slug: string) => Promise<T | null | undefined>,
): Promise<T> {
  return (await find(slug)) ?? found(await find((await ask(getPresentSlug, { kind, former: slug })).slug));
}

export async function productContents(outlet: Outlet, slug: string): Promise<Contents> {
  const product = await followingRename(outlet, 'products', slug, (slug) => orNull(outlet.ask(getProduct, { slug })));
  return { products: [toEmbedded(outlet, product)] };
}

export async function categoryContents(outlet: Outlet, slug: string, limit: number): Promise<Contents> {
  const { ask, t, url } = outlet;
  const tree = await ask(getCategoryTree, {});
  const category = await followingRename(outlet, 'categories', slug, async (slug) =>
    tree.items.find((item) => item.slug === slug),
  );
  const { items } = await ask(listProducts, { category: category.slug, limit });
  return {
    products: items.map((product) => toEmbedded(outlet, product)),
    list: {
      title: category.name,
      url: url(categoryPath(category.slug)),
      more: t('storefront.embed.more'),
      whenEmpty: t('storefront.catalog.emptyBody'),
    },
  };
}

export async function collectionContents(
  outlet: Outlet,
  collection: 'new' | 'best-sellers',
  limit: number,
): Promise<Contents> {
  const { ask, t, url } = outlet;
  const { items } = await ask(listProducts, { collection, limit });
  return {
    products: items.map((product) => toEmbedded(outlet, product)),
    list: {
      title: t(`storefront.lists.${collection}.title`),
      url: url(`/${collection}`),
      more: t('storefront.embed.more'),
      whenEmpty: t(`storefront.lists.${collection}.empty`),
    },
  };
}

export async function pricedLines(outlet: Outlet, wanted: Line[]): Promise<PricedLines> {
  const { ask, t, money, url } = outlet;
  const { lines, subtotal } = await ask(previewLines, { lines: wanted });
  return {
    subtotal: money(subtotal),
    lines: lines.map((line) => {
      const { variantId, quantity, name, available } = line;
      const options = optionsLabel(line);
      const named = { name: options ? `${name} (${options})` : name };
      return {
        ...{ variantId, quantity, name, options },
        url: url(productPath(line.slug)),
        image: pictureAt(outlet, line.image, 160),
        amount: money(line.unitPrice * quantity),
        shortage: available < quantity ? t('storefront.cart.short', { available }) : null,
        labels: {
          fewer: t('storefront.cart.fewer', named),
          more: t('storefront.cart.more', named),
          remove: t('storefront.cart.removeLine', named),
        },
      };
    }),
  };
}
