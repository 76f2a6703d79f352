import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { RemindedCart } from '@/components/storefront/cart/reminded-cart';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.reminder.title');

export default async function RemindedCartPage({ params }: { params: Promise<{ token: string }> }): Promise<ReactNode> {
  return (
    <PersonalPage>
      <RemindedCart token={(await params).token} />
    </PersonalPage>
  );
}
