import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { Account } from '@/components/storefront/account/account';
import { SignIn } from '@/components/storefront/account/entrance';
import { pageNumberIn, type QueryProps } from '@/components/storefront/addresses';
import { existingPage } from '@/components/storefront/pagination';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { getMe } from '@/lib/engine/customers/account';
import { listMyOrders } from '@/lib/engine/orders/shopper-orders';
import { asShopper, currentActor } from '@/lib/web/call';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.account.title');

export default async function AccountPage({ searchParams }: QueryProps): Promise<ReactNode> {
  const query = await searchParams;
  if ((await currentActor('customer')).kind !== 'customer') {
    return (
      <PersonalPage>
        <SignIn query={query} />
      </PersonalPage>
    );
  }
  const page = pageNumberIn(query);
  const [customer, orders] = await Promise.all([asShopper(getMe, {}), asShopper(listMyOrders, { page })]);
  return (
    <PersonalPage>
      <Account customer={customer} orders={existingPage(orders, page)} page={page} />
    </PersonalPage>
  );
}
