import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { accountOwner } from '@/components/storefront/account/account-frame';
import type { QueryProps } from '@/components/storefront/addresses';
import { requireOffered } from '@/components/storefront/lists/offered';
import { addToRegistryPath } from '@/components/storefront/lists/paths';
import { pickIn } from '@/components/storefront/lists/picked';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { AddToRegistry } from '@/components/storefront/registries/add-to-registry';
import { listMyRegistries } from '@/lib/engine/marketing/registries/own-registries';
import { asShopper } from '@/lib/web/call';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.registries.add');

export default async function AddToRegistryPage({ searchParams }: QueryProps): Promise<ReactNode> {
  await requireOffered('offersRegistries');
  const pick = pickIn(await searchParams);
  await accountOwner('registries', addToRegistryPath(pick));
  const { items } = await asShopper(listMyRegistries, { limit: 250 });
  return (
    <PersonalPage>
      <AddToRegistry pick={pick} registries={items} />
    </PersonalPage>
  );
}
