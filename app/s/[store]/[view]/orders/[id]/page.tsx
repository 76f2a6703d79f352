import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';
import { OrderDetails } from '@/components/storefront/orders/order-details';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { getMyOrder } from '@/lib/engine/orders/shopper-orders';
import { asShopper } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';

interface Props extends QueryProps {
  params: Promise<{ id: string }>;
}

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.order.pageTitle');

export default async function OrderPage({ params, searchParams }: Props): Promise<ReactNode> {
  const order = await orNotFound(asShopper(getMyOrder, { id: (await params).id }));
  return (
    <PersonalPage>
      <OrderDetails order={order} placed={queryValue(await searchParams, 'placed')} />
    </PersonalPage>
  );
}
