import { Compass } from 'lucide-react';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { BrowseLink } from '@/components/storefront/browse-link';
import { EmptyState } from '@/components/storefront/empty-state';
import { unlistedMetadata } from '@/components/storefront/personal-page';
import { currentShop } from '@/components/storefront/shop';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.notFound.title');

export default async function NotFound(): Promise<ReactNode> {
  const { t } = await currentShop();
  return (
    <EmptyState icon={Compass} heading="h1" title={t('storefront.notFound.title')} body={t('storefront.notFound.body')}>
      <BrowseLink />
    </EmptyState>
  );
}
