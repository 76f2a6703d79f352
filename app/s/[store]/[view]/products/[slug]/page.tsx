import type { Metadata } from 'next';
import { cache, type ReactNode } from 'react';
import { productPath } from '@/components/storefront/addresses';
import { BannerSlot } from '@/components/storefront/banners/banner-slot';
import { Seen } from '@/components/storefront/consent/seen';
import { ProductDetails } from '@/components/storefront/product/product-details';
import { followRename } from '@/components/storefront/seo/follow-rename';
import { publicMetadata } from '@/components/storefront/seo/metadata';
import { ProductJsonLd } from '@/components/storefront/seo/product-json-ld';
import { currentShop, trailTo } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { getProduct } from '@/lib/engine/search/shop-products';
import { plainText } from '@/lib/platform/text/plain-text';
import { orNull } from '@/lib/web/pages';
import { decodeSegment } from '@/lib/web/request';

interface Props {
  params: Promise<{ slug: string }>;
}

const productAt = cache(async (segment: string): Promise<ShopProduct> => {
  const { ask } = await currentShop();
  const slug = decodeSegment(segment);
  return (await orNull(ask(getProduct, { slug }))) ?? followRename('products', slug);
});

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const product = await productAt((await params).slug);
  const { slug, name, manufacturer, model, description, images } = product;
  const category = trailTo(await currentShop(), product).at(-1)?.name;
  return publicMetadata({
    templates: 'product',
    facts: { name, manufacturer, model, category, description: plainText(description) },
    path: productPath(slug),
    image: images[0]?.key,
  });
}

export default async function ProductPage({ params }: Props): Promise<ReactNode> {
  const product = await productAt((await params).slug);
  return (
    <>
      <BannerSlot place="product" />
      <ProductDetails product={product} />
      <Seen product={product.slug} />
      <ProductJsonLd product={product} />
    </>
  );
}
