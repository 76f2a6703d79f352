import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { MallSearch } from '@/components/mall/mall-search';
import { pageNumberIn, type QueryProps, queryValue } from '@/components/storefront/addresses';
import { listOpenStores } from '@/lib/engine/mall/list-stores';
import { searchMall } from '@/lib/engine/mall/search-mall';
import { asShopper } from '@/lib/web/call';
import { visitorWording } from '@/lib/web/mall-wording';
import { orNull } from '@/lib/web/pages';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await visitorWording()).t('mall.search.label'), robots: { index: false } };
}

export default async function MallSearchPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const query = await searchParams;
  const q = queryValue(query, 'q')?.trim() ?? '';
  const chosen = [query.stores ?? []].flat().flatMap((slugs) => slugs.split(','));
  const page = pageNumberIn(query);
  const [stores, results] = await Promise.all([
    asShopper(listOpenStores, { limit: 250 }),
    orNull(asShopper(searchMall, { q, stores: chosen.join(), page })),
  ]);
  return <MallSearch q={q} stores={stores.items} chosen={chosen} results={results} page={page} />;
}
