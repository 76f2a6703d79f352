import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { AccountFrame, accountOwner } from '@/components/storefront/account/account-frame';
import { type QueryProps, queryValue } from '@/components/storefront/addresses';
import { requireOffered } from '@/components/storefront/lists/offered';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { WishLists } from '@/components/storefront/wish-lists/wish-lists';
import { getMyWishList, listMyWishLists } from '@/lib/engine/marketing/wish-lists/read-wish-lists';
import { asShopper } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.wishLists.title');

export default async function WishListsPage({ searchParams }: QueryProps): Promise<ReactNode> {
  await requireOffered('offersWishLists');
  const customer = await accountOwner('wishLists');
  const { items } = await asShopper(listMyWishLists, { limit: 250 });
  const id = queryValue(await searchParams, 'list') ?? items[0]?.id;
  const shown = id ? await orNotFound(asShopper(getMyWishList, { id })) : null;
  return (
    <PersonalPage>
      <AccountFrame customer={customer} current="wishLists">
        <WishLists lists={items} shown={shown} />
      </AccountFrame>
    </PersonalPage>
  );
}
