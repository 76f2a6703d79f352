import type { ReactNode } from 'react';
import { MissingPicturesScreen } from '@/components/admin/import/missing-pictures';
import type { QueryProps } from '@/components/storefront/addresses';

export default async function MissingPicturesPage({ searchParams }: QueryProps): Promise<ReactNode> {
  return <MissingPicturesScreen page={Number((await searchParams).page ?? 1)} />;
}
