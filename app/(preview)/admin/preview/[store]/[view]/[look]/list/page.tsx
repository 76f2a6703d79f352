import type { ReactNode } from 'react';
import type { ListChoices } from '@/components/storefront/browsing/list-choices';
import { describeList } from '@/components/storefront/browsing/list-description';
import { ProductList } from '@/components/storefront/catalog/product-list';

export default async function ListPreview(): Promise<ReactNode> {
  const choices: ListChoices = { filters: [], sort: undefined, page: 1 };
  return <ProductList list={await describeList(['products'], choices)} choices={choices} />;
}
