import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { ShopLink } from '@/components/storefront/shop-link';
import { eyebrow, panelTitle } from '@/components/storefront/styles';
import type { RegistryHeading } from '@/lib/engine/marketing/registries/registry-views';
import { eventText } from './registry-words';

interface RegistryCardProps {
  registry: RegistryHeading;
  href: string;
  children: ReactNode;
}

export async function RegistryCard({ registry, href, children }: RegistryCardProps): Promise<ReactNode> {
  return (
    <li className="wrap-anywhere relative space-y-2 rounded-card border border-line p-5 hover:border-edge">
      <p className={`${eyebrow} empty:hidden`}>{eventText(registry, await currentShop())}</p>
      <h2 className={panelTitle}>
        <ShopLink href={href} className="after:absolute after:inset-0">
          {registry.title}
        </ShopLink>
      </h2>
      {children}
    </li>
  );
}
