import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { accountOwner } from '@/components/storefront/account/account-frame';
import type { QueryProps } from '@/components/storefront/addresses';
import { requireOffered } from '@/components/storefront/lists/offered';
import { saveWishPath } from '@/components/storefront/lists/paths';
import { pickIn } from '@/components/storefront/lists/picked';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { SaveWish } from '@/components/storefront/wish-lists/save-wish';
import { listMyWishLists } from '@/lib/engine/marketing/wish-lists/read-wish-lists';
import { asShopper } from '@/lib/web/call';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.wishLists.save');

export default async function SaveWishPage({ searchParams }: QueryProps): Promise<ReactNode> {
  await requireOffered('offersWishLists');
  const pick = pickIn(await searchParams);
  await accountOwner('wishLists', saveWishPath(pick));
  const { items } = await asShopper(listMyWishLists, { limit: 250 });
  return (
    <PersonalPage>
      <SaveWish pick={pick} lists={items} />
    </PersonalPage>
  );
}
