import { Heart } from 'lucide-react';
import type { ReactNode } from 'react';
import { type AccountField, AccountForm } from '@/components/storefront/account/account-form';
import { BrowseLink } from '@/components/storefront/browse-link';
import { EmptyState } from '@/components/storefront/empty-state';
import { ConfirmedForm } from '@/components/storefront/lists/confirmed-form';
import { wishListPath } from '@/components/storefront/lists/paths';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { buttonClass } from '@/components/ui/button-class';
import type { WishListLabel, WishListView } from '@/lib/engine/marketing/wish-lists/read-wish-lists';
import { deleteList, renameList, startList } from './wish-actions';
import { WishItem } from './wish-item';

interface WishListsProps {
  lists: WishListLabel[];
  /** Null for a customer who has none. */
  shown: WishListView | null;
}

export async function WishLists({ lists, shown }: WishListsProps): Promise<ReactNode> {
  const { t } = await currentShop();
  const otherLists = lists.filter(({ id }) => id !== shown?.id);
  return (
    <>
      {shown && (
        <nav aria-label={t('storefront.wishLists.title')} className="mt-8 flex flex-wrap gap-2">
          {lists.map(({ id, name, itemCount }) => (
            <ShopLink
              key={id}
              href={wishListPath(id)}
              aria-current={id === shown.id ? 'page' : undefined}
              className={buttonClass({
                tone: 'secondary',
                className: 'wrap-anywhere aria-[current]:border-ink aria-[current]:bg-ink aria-[current]:text-page',
              })}
            >
              {name} <span className="font-normal">({itemCount})</span>
            </ShopLink>
          ))}
        </nav>
      )}
      {shown?.items.length ? (
        <>
          <h2 className="sr-only">{shown.name}</h2>
          <ul className="mt-2 divide-y divide-line">
            {shown.items.map((wish) => (
              <WishItem key={wish.id} wish={wish} otherLists={otherLists} />
            ))}
          </ul>
        </>
      ) : (
        <div className="pb-14">
          <EmptyState
            icon={Heart}
            title={t('storefront.wishLists.emptyTitle')}
            body={t('storefront.wishLists.emptyBody')}
          >
            <BrowseLink />
          </EmptyState>
        </div>
      )}
      <ListTools key={shown?.id} list={shown} />
    </>
  );
}

async function ListTools({ list }: { list: WishListView | null }): Promise<ReactNode> {
  const { t } = await currentShop();
  const nameField: AccountField = { name: 'name', label: t('storefront.wishLists.name'), autoComplete: 'off' };
  return (
    <div className="flex flex-wrap gap-x-3 border-line border-t pt-2 *:open:basis-full *:open:max-w-none *:open:*:max-w-sm">
      <AccountForm
        action={startList}
        behind={t('storefront.wishLists.new')}
        fields={[nameField]}
        submitLabel={t('storefront.wishLists.create')}
      />
      {list && (
        <>
          <AccountForm
            action={renameList}
            behind={t('storefront.wishLists.rename')}
            hidden={{ id: list.id }}
            fields={[{ ...nameField, known: list.name }]}
            submitLabel={t('storefront.wishLists.saveName')}
          />
          <ConfirmedForm
            action={deleteList}
            id={list.id}
            text={{
              open: t('storefront.wishLists.delete'),
              warning: t('storefront.wishLists.deleteWarning', { name: list.name, count: list.itemCount }),
              confirm: t('storefront.lists.deleteForGood'),
            }}
          />
        </>
      )}
    </div>
  );
}
