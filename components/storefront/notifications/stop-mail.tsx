import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { currentShop } from '@/components/storefront/shop';
import { pageTitle } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { getMailedNotifications } from '@/lib/engine/marketing/notifications/stop-links';
import { asShopper } from '@/lib/web/call';
import { orNull } from '@/lib/web/pages';
import { stopNotification } from './notification-actions';
import { NotificationList } from './notification-list';

/** Opening the link stops nothing, since mail scanners open links too. An address that has been forgotten waits for nothing. */
export async function StopMail({ token }: { token: string }): Promise<ReactNode> {
  const { t } = await currentShop();
  const { items = [], total = 0 } = (await orNull(asShopper(getMailedNotifications, { token }))) ?? {};
  return (
    <div className="mx-auto max-w-xl pt-4 sm:pt-8">
      <h1 className={total > 0 ? pageTitle : 'sr-only'}>{t('storefront.notifications.title')}</h1>
      {total > 0 && (
        <ActionForm action={stopNotification} hidden={{ token }} className="mt-6">
          <Button type="submit">{t('storefront.notifications.stopAll')}</Button>
        </ActionForm>
      )}
      {(items.length > 0 || total === 0) && <NotificationList items={items} token={token} />}
    </div>
  );
}
