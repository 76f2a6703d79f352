import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { ListChoices } from '@/components/storefront/browsing/list-choices';
import { describeList, listMetadata } from '@/components/storefront/browsing/list-description';
import { ProductList } from '@/components/storefront/catalog/product-list';
import { shopSortNamed } from '@/lib/engine/search/product-sorts';

interface Props {
  params: Promise<{ sort: string; page: string; list: string[] }>;
}

async function readRoute({ params }: Props): Promise<[segments: string[], choices: ListChoices]> {
  const { sort, page, list } = await params;
  return [list, { filters: [], sort: shopSortNamed(sort), page: Number(page) }];
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return listMetadata(await describeList(...(await readRoute(props))));
}

export default async function ListPage(props: Props): Promise<ReactNode> {
  const [segments, choices] = await readRoute(props);
  return <ProductList list={await describeList(segments, choices)} choices={choices} />;
}
