import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountFrame, accountOwner } from '@/components/storefront/account/account-frame';
import { OwnNewsletter } from '@/components/storefront/newsletter/own-newsletter';
import { NotificationList } from '@/components/storefront/notifications/notification-list';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { MOST_PER_CUSTOMER } from '@/lib/engine/marketing/notifications/read-notifications';
import { listMyNotifications } from '@/lib/engine/marketing/notifications/requests';
import { asShopper } from '@/lib/web/call';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.notifications.title');

export default async function NotificationsPage(): Promise<ReactNode> {
  const customer = await accountOwner('notifications');
  const { items } = await asShopper(listMyNotifications, { limit: MOST_PER_CUSTOMER });
  return (
    <PersonalPage>
      <AccountFrame customer={customer} current="notifications">
        <OwnNewsletter />
        <NotificationList items={items} />
      </AccountFrame>
    </PersonalPage>
  );
}
