import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { MENU_ID } from './menu-drawer';
import { BarEntries } from './menu-entries';
import { currentMenus } from './menus';

/** On wide screens. Entries past the `most` that fit are in the drawer. */
export async function MenuBar({ most = 8, className }: { most?: number; className?: string }): Promise<ReactNode> {
  const [{ t }, { header }] = await Promise.all([currentShop(), currentMenus()]);
  return (
    <nav aria-label={t('storefront.frame.categories')} className={clsx('min-w-0 max-lg:hidden', className)}>
      <ul className="flex">
        <BarEntries entries={header} most={most} more={{ label: t('storefront.frame.more'), opens: MENU_ID }} />
      </ul>
    </nav>
  );
}
