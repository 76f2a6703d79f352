import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import type { QueryProps } from '@/components/storefront/addresses';
import { shoppersOrder } from '@/components/storefront/orders/find-order';
import { OrderDetails } from '@/components/storefront/orders/order-details';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';

interface Props extends QueryProps {
  params: Promise<{ key: string }>;
}

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.order.pageTitle');

export default async function OrderPage({ params, searchParams }: Props): Promise<ReactNode> {
  const order = await shoppersOrder((await params).key);
  return (
    <PersonalPage>
      <OrderDetails order={order} query={await searchParams} />
    </PersonalPage>
  );
}
