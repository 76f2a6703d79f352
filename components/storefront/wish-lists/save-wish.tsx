import type { ReactNode } from 'react';
import { AccountForm } from '@/components/storefront/account/account-form';
import { ActionForm } from '@/components/storefront/action-form';
import type { ProductPick } from '@/components/storefront/lists/paths';
import { Picked } from '@/components/storefront/lists/picked';
import { currentShop } from '@/components/storefront/shop';
import { Button } from '@/components/ui/button';
import type { WishListLabel } from '@/lib/engine/marketing/wish-lists/read-wish-lists';
import { saveWish } from './wish-actions';

export async function SaveWish({ pick, lists }: { pick: ProductPick; lists: WishListLabel[] }): Promise<ReactNode> {
  const { t } = await currentShop();
  const hidden = { variantId: pick.variant };
  const isFirst = lists.length === 0;
  return (
    <Picked title={t('storefront.wishLists.save')} pick={pick}>
      {!isFirst && (
        <ActionForm action={saveWish} hidden={hidden} className="grid gap-3">
          {lists.map(({ id, name }) => (
            <Button key={id} type="submit" name="wishListId" value={id} size="large" className="wrap-anywhere">
              {t('storefront.wishLists.saveTo', { name })}
            </Button>
          ))}
        </ActionForm>
      )}
      <div className="[&_details]:max-w-none [&_summary]:min-h-12 [&_summary]:w-full">
        <AccountForm
          action={saveWish}
          behind={isFirst ? undefined : t('storefront.wishLists.new')}
          hidden={hidden}
          fields={[
            {
              name: 'name',
              label: t('storefront.wishLists.name'),
              autoComplete: 'off',
              known: isFirst ? t('storefront.wishLists.firstName') : undefined,
            },
          ]}
          submitLabel={t('storefront.wishLists.saveToNew')}
        />
      </div>
    </Picked>
  );
}
