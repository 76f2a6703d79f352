import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { signInPath } from '@/components/storefront/account/sign-in-path';
import { ActionForm } from '@/components/storefront/action-form';
import { currentShop } from '@/components/storefront/shop';
import { pageTitle } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import { Picture } from '@/components/ui/picture';
import { getRemindedCart } from '@/lib/engine/marketing/reminders/return-to-cart';
import { asShopper } from '@/lib/web/call';
import { orNull } from '@/lib/web/pages';
import { currentCart } from '@/lib/web/shopper-cart';
import { restoreCart } from './restore-cart';

/** Where a reminder leads, most often on another device than the one that has the cart. */
export async function RemindedCart({ token }: { token: string }): Promise<ReactNode> {
  const [{ t, href }, own] = await Promise.all([currentShop(), currentCart()]);
  const left = await orNull(asShopper(getRemindedCart, { token, cartId: own?.id }));
  if (!left || left.isOwn || left.lines.length === 0) redirect(href('/cart'));
  return (
    <div className="mx-auto max-w-xl pt-4 sm:pt-8">
      <h1 className={pageTitle}>{t('storefront.reminder.title')}</h1>
      <ul className="my-6 divide-y divide-line border-line border-y">
        {left.lines.map(({ variantId, name, options, image, quantity }) => (
          <li key={variantId} className="grid grid-cols-[5rem_minmax(0,1fr)_auto] items-center gap-4 py-4">
            <Picture image={image} alt="" sizes="5rem" className="aspect-square rounded-control" />
            <p className="font-medium">
              {name}
              <span className="block font-normal text-muted text-sm">{options}</span>
            </p>
            <p className="text-muted">× {quantity}</p>
          </li>
        ))}
      </ul>
      {left.needsSignIn ? (
        <a href={await signInPath('/cart')} className={buttonClass({ size: 'large', className: 'w-full' })}>
          {t('storefront.reminder.signIn')}
        </a>
      ) : (
        <ActionForm action={restoreCart} hidden={{ token }}>
          <Button type="submit" size="large" className="w-full">
            {t('storefront.reminder.restore')}
          </Button>
        </ActionForm>
      )}
    </div>
  );
}
