import { Bell } from 'lucide-react';
import type { ReactNode } from 'react';
import { productPath, withQuery } from '@/components/storefront/addresses';
import { variantChoices } from '@/components/storefront/product/variant-choices';
import { currentShop } from '@/components/storefront/shop';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { isOutOfStock } from '@/lib/engine/marketing/notifications/requests';
import { BackInStockForm, WatchForm } from './notify-forms';

export async function BackInStock({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const { t } = await currentShop();
  const { variants } = variantChoices(product, t);
  const choices = variants.filter(isOutOfStock).map(({ id, label }) => ({ value: id, label }));
  if (choices.length === 0) return null;
  const variant = choices.length === 1 && variants.length > 1 && choices[0]?.label;
  return (
    <section className="mt-6 rounded-card bg-surface p-4 sm:p-5">
      <h2 className="font-medium text-sm">
        {variant
          ? t('storefront.notifications.waitingForOne', { variant })
          : t('storefront.notifications.waiting', { count: choices.length })}
      </h2>
      <BackInStockForm
        slug={product.slug}
        choices={choices}
        text={{
          variant: t('storefront.notifications.variant'),
          email: t('storefront.notifications.email'),
          emailHint: t('storefront.notifications.emailHint'),
          send: t('storefront.notifications.whenBack'),
        }}
      />
    </section>
  );
}

export async function WatchPrice({ product: { slug } }: { product: ShopProduct }): Promise<ReactNode> {
  const { t, href } = await currentShop();
  return (
    <WatchForm
      slug={slug}
      signInPath={href(withQuery('/account', { next: href(productPath(slug)) }))}
      text={{ needsAccount: t('storefront.notifications.needsAccount'), signIn: t('storefront.account.signIn') }}
    >
      <Bell aria-hidden className="size-4 shrink-0" />
      {t('storefront.notifications.watch')}
    </WatchForm>
  );
}
