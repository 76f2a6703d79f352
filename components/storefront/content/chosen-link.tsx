import type { ReactNode } from 'react';
import { ShopLink } from '@/components/storefront/shop-link';

interface ChosenLinkProps {
  /** One of the store's own paths, or a web address. */
  href: string;
  className?: string;
  children: ReactNode;
}

/** A link that staff chose, which may lead out of the store. */
export function ChosenLink(link: ChosenLinkProps): ReactNode {
  return link.href.startsWith('/') ? <ShopLink {...link} /> : <a {...link} rel="noopener" />;
}
