import { Gift } from 'lucide-react';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/storefront/empty-state';
import { newRegistryPath, ownRegistryPath, REGISTRY_SEARCH } from '@/components/storefront/lists/paths';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { badge } from '@/components/storefront/styles';
import { buttonClass } from '@/components/ui/button-class';
import type { OwnRegistryLabel } from '@/lib/engine/marketing/registries/own-registries';
import { Received } from './item-parts';
import { RegistryCard } from './registry-card';

export async function OwnRegistries({ registries }: { registries: OwnRegistryLabel[] }): Promise<ReactNode> {
  const { t } = await currentShop();
  const links = (
    <div className="inline-flex flex-wrap gap-3">
      <ShopLink href={newRegistryPath()} className={buttonClass()}>
        {t('storefront.registries.create')}
      </ShopLink>
      <ShopLink href={REGISTRY_SEARCH} className={buttonClass({ tone: 'secondary' })}>
        {t('storefront.registries.find')}
      </ShopLink>
    </div>
  );
  if (registries.length === 0) {
    return (
      <EmptyState icon={Gift} title={t('storefront.registries.emptyTitle')} body={t('storefront.registries.emptyBody')}>
        {links}
      </EmptyState>
    );
  }
  return (
    <>
      <ul className="mt-10 mb-6 grid gap-4 sm:grid-cols-2">
        {registries.map((registry) => (
          <RegistryCard key={registry.id} registry={registry} href={ownRegistryPath(registry.id)}>
            {registry.wanted > 0 && <Received {...registry} />}
            <p className={badge}>
              {t(`registryVisibilities.${registry.isHidden ? 'hidden' : registry.isPublic ? 'public' : 'private'}`)}
            </p>
          </RegistryCard>
        ))}
      </ul>
      {links}
    </>
  );
}
