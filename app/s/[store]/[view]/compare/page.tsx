import type { Metadata } from 'next';
import { cookies, headers } from 'next/headers';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';
import { comparedCookie, comparedIn, comparisonPath } from '@/components/storefront/compare/compared';
import { ComparisonPage } from '@/components/storefront/compare/comparison-page';
import { unlistedMetadata } from '@/components/storefront/personal-page';
import { currentShop } from '@/components/storefront/shop';
import { MOST_COMPARED } from '@/lib/engine/catalog/specifications/compare-limit';
import { compareProducts } from '@/lib/engine/catalog/specifications/shoppers';
import { hostCookie, isOverHttps } from '@/lib/web/host-cookies';
import { orNotFound } from '@/lib/web/pages';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.compare.title');

/** Without `products`, it leads to the address of the visitor's own comparison. */
export default async function ComparePage({ searchParams }: QueryProps): Promise<ReactNode> {
  const query = await searchParams;
  const { ask, href } = await currentShop();
  const named = queryValue(query, 'products')?.split(',');
  const cookie = hostCookie(comparedCookie.name, isOverHttps(await headers()));
  const keys = named ?? comparedIn((await cookies()).get(cookie.name)?.value);
  const comparison = await orNotFound(ask(compareProducts, { products: keys.slice(0, MOST_COMPARED).join(',') }));
  if (!named && comparison.products.length > 0) redirect(href(comparisonPath(comparison.products)));
  return <ComparisonPage comparison={comparison} isFull={'full' in query || keys.length > MOST_COMPARED} />;
}
