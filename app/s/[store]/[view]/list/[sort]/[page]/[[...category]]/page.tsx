import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { ProductList } from '@/components/storefront/catalog/product-list';
import { existingPage } from '@/components/storefront/pagination';
import { currentShop } from '@/components/storefront/shop';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
import type { ProductSort } from '@/lib/engine/search/product-sorts';
import { listProducts } from '@/lib/engine/search/shop-products';
import { decodeSegment } from '@/lib/web/request';

interface Props {
  params: Promise<{ sort: ProductSort; page: string; category?: string[] }>;
}

export const generateStaticParams = (): [] => [];

async function categoryOf({ params }: Props): Promise<CategoryView | undefined> {
  const segment = (await params).category?.[0];
  if (!segment) return undefined;
  const wanted = decodeSegment(segment).toLowerCase();
  return (await currentShop()).categories.find(({ slug }) => slug === wanted) ?? notFound();
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { t } = await currentShop();
  const title = (await categoryOf(props))?.name ?? t('storefront.catalog.all');
  const page = Number((await props.params).page);
  return { title: page > 1 ? t('storefront.catalog.titleOfPage', { title, page }) : title };
}

export default async function ListPage(props: Props): Promise<ReactNode> {
  const { ask } = await currentShop();
  const { sort, page: digits } = await props.params;
  const page = Number(digits);
  const category = await categoryOf(props);
  const products = existingPage(await ask(listProducts, { category: category?.slug, sort, page }), page);
  return <ProductList category={category} products={products} sort={sort} page={page} />;
}
