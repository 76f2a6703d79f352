import { cache } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { getMenus, type MenuEntry } from '@/lib/engine/content/menus/shop-menus';

/** Read once for each page, with their links in its language. */
export const currentMenus = cache(async (): Promise<Record<'header' | 'footer', MenuEntry[]>> => {
  const shop = await currentShop();
  const { header, footer } = await shop.recall(getMenus, {});
  const linked = ({ label, href, children }: MenuEntry): MenuEntry => ({
    label,
    href: href && shop.href(href),
    children: children.map((child) => ({ label: child.label, href: shop.href(child.href) })),
  });
  return { header: header.map(linked), footer: footer.map(linked) };
});
