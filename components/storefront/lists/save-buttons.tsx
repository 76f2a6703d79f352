import { Gift, Heart } from 'lucide-react';
import type { ReactNode } from 'react';
import { PURCHASE_FORM } from '@/components/storefront/product/purchase-form-id';
import { currentShop } from '@/components/storefront/shop';
import { quietButton } from '@/components/storefront/styles';

/** They send the purchase form, for its options, and are the same for everyone, as a cached page must be. */
export async function SaveButtons(): Promise<ReactNode> {
  const { t, profile } = await currentShop();
  return (
    <>
      {profile.offersWishLists && (
        <button type="submit" form={PURCHASE_FORM} name="saveTo" value="wish-list" className={quietButton}>
          <Heart aria-hidden className="size-4 shrink-0" />
          {t('storefront.wishLists.save')}
        </button>
      )}
      {profile.offersRegistries && (
        <button type="submit" form={PURCHASE_FORM} name="saveTo" value="registry" className={quietButton}>
          <Gift aria-hidden className="size-4 shrink-0" />
          {t('storefront.registries.add')}
        </button>
      )}
    </>
  );
}
