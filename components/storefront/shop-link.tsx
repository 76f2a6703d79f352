import type { ComponentProps, ReactNode } from 'react';
import { currentShop } from './shop';

/** A link to one of the store's own pages, in the shopper's language. */
export async function ShopLink({ href, ...rest }: ComponentProps<'a'> & { href: string }): Promise<ReactNode> {
  return <a href={(await currentShop()).href(href)} {...rest} />;
}
