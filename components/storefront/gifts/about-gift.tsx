import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { eyebrow, textLink } from '@/components/storefront/styles';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { getGiftKinds } from '@/lib/engine/pricing/gifts/gift-products';

export async function AboutGift({ product }: { product: ShopProduct }): Promise<ReactNode> {
  const { t, ask } = await currentShop();
  const { kinds } = await ask(getGiftKinds, { slug: product.slug });
  if (kinds.length === 0) return null;
  const title = t('storefront.gifts.about.title');
  return (
    <section aria-label={title} className="mt-10 border-line border-t pt-8">
      <h2 className={`${eyebrow} mb-4`}>{title}</h2>
      <p>{(['delivery', ...kinds] as const).map((part) => t(`storefront.gifts.about.${part}`)).join(' ')}</p>
      {kinds.includes('card') && (
        <ShopLink href="/gift-cards" className={`${textLink} mt-3 inline-block text-sm`}>
          {t('storefront.gifts.balance.title')}
        </ShopLink>
      )}
    </section>
  );
}
