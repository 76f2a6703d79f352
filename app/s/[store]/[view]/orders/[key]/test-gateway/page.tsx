import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { orderPath } from '@/components/storefront/addresses';
import { shoppersOrder } from '@/components/storefront/orders/find-order';
import { TestGateway } from '@/components/storefront/orders/test-gateway';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { inShopLanguage } from '@/lib/web/call';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.testGateway.title');

export default async function TestGatewayPage({ params }: { params: Promise<{ key: string }> }): Promise<ReactNode> {
  const order = await shoppersOrder((await params).key);
  if (!order.paymentMethods.some(({ code, isTest }) => isTest && code === order.paymentMethod))
    redirect(await inShopLanguage(orderPath(order.key)));
  return (
    <PersonalPage>
      <TestGateway order={order} />
    </PersonalPage>
  );
}
