import { clsx } from 'clsx';
import { Menu, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow, iconButton } from '@/components/storefront/styles';
import { DrawerEntries } from './menu-entries';
import { currentMenus } from './menus';

export const MENU_ID = 'menu';

/** A native popover, which opens and closes without JavaScript. */
export async function MenuDrawer({ side = 'start' }: { side?: 'start' | 'end' }): Promise<ReactNode> {
  const [{ t }, { header }] = await Promise.all([currentShop(), currentMenus()]);
  return (
    <>
      <button
        type="button"
        popoverTarget={MENU_ID}
        aria-label={t('storefront.frame.menu')}
        className={clsx(iconButton, 'lg:hidden', side === 'start' ? '-ms-2' : '-mx-2')}
      >
        <Menu aria-hidden strokeWidth={1.6} className="size-5.5" />
      </button>
      <nav
        id={MENU_ID}
        popover="auto"
        aria-label={t('storefront.frame.menu')}
        className={clsx(
          'h-dvh w-96 max-w-[86vw] overscroll-contain border-line bg-page px-6 pb-8 text-ink backdrop:bg-black/50',
          side === 'start' ? 'me-auto border-e' : 'ms-auto border-s',
        )}
      >
        <div className="sticky top-0 flex h-16 items-center justify-between bg-page">
          <p className={eyebrow}>{t('storefront.frame.menu')}</p>
          <button
            type="button"
            popoverTarget={MENU_ID}
            aria-label={t('storefront.frame.closeMenu')}
            className={`${iconButton} -me-2`}
          >
            <X aria-hidden strokeWidth={1.6} className="size-5.5" />
          </button>
        </div>
        <ul className="divide-y divide-line *:py-2">
          <DrawerEntries entries={header} />
        </ul>
      </nav>
    </>
  );
}
