import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { QueryProps } from '@/components/storefront/addresses';
import { choicesIn, type ListChoices } from '@/components/storefront/browsing/list-choices';
import { describeList, listMetadata } from '@/components/storefront/browsing/list-description';
import { ProductList } from '@/components/storefront/catalog/product-list';
import { listFilters } from '@/lib/web/list-filters';

interface Props extends QueryProps {
  params: Promise<{ list: string[] }>;
}

async function readRoute({ params, searchParams }: Props): Promise<[segments: string[], choices: ListChoices]> {
  const { list } = await params;
  const filters = listFilters.filter((name) => name !== 'manufacturer' || list[0] !== 'manufacturers');
  return [list, choicesIn(await searchParams, filters)];
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return listMetadata(await describeList(...(await readRoute(props))));
}

export default async function FilteredListPage(props: Props): Promise<ReactNode> {
  const [segments, choices] = await readRoute(props);
  return <ProductList list={await describeList(segments, choices)} choices={choices} />;
}
