import { clsx } from 'clsx';
import { Menu, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { ChosenLink } from '@/components/storefront/content/chosen-link';
import { currentShop } from '@/components/storefront/shop';
import { eyebrow, iconButton, panelTitle } from '@/components/storefront/styles';
import { currentMenus } from './menus';

export const MENU_ID = 'menu';
const topEntry = `${panelTitle} block py-2`;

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
          {header.map(({ href, label, children }) => (
            <li key={`${href} ${label}`}>
              {href ? (
                <ChosenLink href={href} className={`${topEntry} hover:underline`}>
                  {label}
                </ChosenLink>
              ) : (
                <p className={topEntry}>{label}</p>
              )}
              <ul className="empty:hidden">
                {children.map((child) => (
                  <li key={`${child.href} ${child.label}`}>
                    <ChosenLink href={child.href} className="block py-2 ps-4 text-muted hover:text-ink">
                      {child.label}
                    </ChosenLink>
                  </li>
                ))}
              </ul>
            </li>
          ))}
        </ul>
      </nav>
    </>
  );
}
