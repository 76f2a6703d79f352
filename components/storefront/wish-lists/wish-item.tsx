import type { ReactNode } from 'react';
import { ActionForm } from '@/components/storefront/action-form';
import { fullName, ListItem, quietButton } from '@/components/storefront/lists/list-item';
import { currentShop } from '@/components/storefront/shop';
import { dropdown, dropdownLink } from '@/components/storefront/styles';
import { Button } from '@/components/ui/button';
import type { WishListLabel, WishListView } from '@/lib/engine/marketing/wish-lists/read-wish-lists';
import { dropWish, wishToCart, wishToList } from './wish-actions';

interface WishItemProps {
  wish: WishListView['items'][number];
  otherLists: WishListLabel[];
}

export async function WishItem({ wish, otherLists }: WishItemProps): Promise<ReactNode> {
  const { t } = await currentShop();
  const [hidden, name] = [{ id: wish.id }, fullName(wish)];
  return (
    <ListItem ware={wish}>
      <div className="relative flex grow flex-wrap items-end gap-x-5 gap-y-1">
        {wish.availability === 'available' && (
          <ActionForm action={wishToCart} hidden={hidden}>
            <Button type="submit" aria-label={t('storefront.wishLists.toCartNamed', { name })}>
              {t('storefront.wishLists.toCart')}
            </Button>
          </ActionForm>
        )}
        {otherLists.length > 0 && (
          <details name="move-wish">
            <summary className={`${quietButton} flex cursor-pointer items-center`}>
              {t('storefront.wishLists.move')}
            </summary>
            <ActionForm action={wishToList} hidden={hidden} className={`${dropdown} start-0 sm:start-auto`}>
              {otherLists.map((list) => (
                <button
                  key={list.id}
                  type="submit"
                  name="wishListId"
                  value={list.id}
                  className={`${dropdownLink} wrap-anywhere w-full text-start`}
                >
                  {list.name}
                </button>
              ))}
            </ActionForm>
          </details>
        )}
        <ActionForm action={dropWish} hidden={hidden} className="ms-auto">
          <button type="submit" aria-label={t('storefront.cart.removeLine', { name })} className={quietButton}>
            {t('storefront.cart.remove')}
          </button>
        </ActionForm>
      </div>
    </ListItem>
  );
}
