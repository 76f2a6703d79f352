import type { ReactNode } from 'react';
import { ImportScreen } from '@/components/admin/import/import-screen';
import { ROWS_PER_PAGE } from '@/components/admin/list/query';
import { load } from '@/components/admin/load';
import type { QueryProps } from '@/components/storefront/addresses';
import { listImports } from '@/lib/engine/transfer/operations';

export default async function ImportPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const page = Number((await searchParams).page ?? 1);
  return <ImportScreen page={page} history={await load(listImports, { page, limit: ROWS_PER_PAGE })} />;
}
