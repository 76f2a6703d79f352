import { Gift, Heart } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';

const saveButton = 'flex min-h-8 items-center gap-2 text-start font-medium text-sm hover:underline';

/** Inside the purchase form, whose options they send. They are the same for everyone, as a cached page must be. */
export async function SaveButtons(): Promise<ReactNode> {
  const { t, profile } = await currentShop();
  return (
    <div className="flex flex-wrap gap-x-6 gap-y-2 empty:hidden">
      {profile.offersWishLists && (
        <button type="submit" name="saveTo" value="wish-list" className={saveButton}>
          <Heart aria-hidden className="size-4 shrink-0" />
          {t('storefront.wishLists.save')}
        </button>
      )}
      {profile.offersRegistries && (
        <button type="submit" name="saveTo" value="registry" className={saveButton}>
          <Gift aria-hidden className="size-4 shrink-0" />
          {t('storefront.registries.add')}
        </button>
      )}
    </div>
  );
}
