import type { ReactNode } from 'react';
import { SearchIndexScreen } from '@/components/admin/search/index-screen';

export default function SearchIndexPage(): ReactNode {
  return <SearchIndexScreen />;
}
