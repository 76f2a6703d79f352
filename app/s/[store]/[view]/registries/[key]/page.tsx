import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { requireOffered } from '@/components/storefront/lists/offered';
import { PersonalPage, unlistedMetadata } from '@/components/storefront/personal-page';
import { GuestsView } from '@/components/storefront/registries/guests-view';
import { getRegistry } from '@/lib/engine/marketing/registries/guests';
import { asShopper } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';

export const generateMetadata = (): Promise<Metadata> => unlistedMetadata('storefront.registries.registry');

export default async function RegistryPage({ params }: { params: Promise<{ key: string }> }): Promise<ReactNode> {
  await requireOffered('offersRegistries');
  const registry = await orNotFound(asShopper(getRegistry, { key: (await params).key }));
  return (
    <PersonalPage>
      <GuestsView registry={registry} />
    </PersonalPage>
  );
}
