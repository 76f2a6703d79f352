import { BellOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { productPath } from '@/components/storefront/addresses';
import { EmptyState } from '@/components/storefront/empty-state';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { Button } from '@/components/ui/button';
import { Picture } from '@/components/ui/picture';
import type { NotificationView } from '@/lib/engine/marketing/notifications/read-notifications';
import { stopNotification } from './notification-actions';

/** `token` is that of the mail that led here, for a reader who is not signed in. */
export async function NotificationList({
  items,
  token = '',
}: {
  items: NotificationView[];
  token?: string;
}): Promise<ReactNode> {
  const { t } = await currentShop();
  if (items.length === 0)
    return (
      <EmptyState
        icon={BellOff}
        title={t('storefront.notifications.emptyTitle')}
        body={t('storefront.notifications.emptyBody')}
      />
    );
  return (
    <ul className="mt-4 divide-y divide-line">
      {items.map(({ id, kind, slug, name, options, image }) => (
        <li key={id} className="flex items-center gap-4 py-5">
          <Picture image={image} alt="" sizes="4rem" className="size-16 shrink-0 rounded-control" />
          <div className="wrap-anywhere min-w-0 grow">
            <ShopLink href={productPath(slug)} className="font-medium hover:underline">
              {name}
            </ShopLink>
            {options && <p className="text-muted text-sm">{options}</p>}
            <p className="text-muted text-sm">{t(`storefront.notifications.kinds.${kind}`)}</p>
          </div>
          <ActionForm action={stopNotification} hidden={{ id, token }} className="max-w-1/2 shrink-0">
            <Button
              type="submit"
              tone="secondary"
              size="small"
              aria-label={t('storefront.notifications.stopFor', { name })}
            >
              {t('storefront.notifications.stop')}
            </Button>
          </ActionForm>
        </li>
      ))}
    </ul>
  );
}
