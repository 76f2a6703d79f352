import { clsx } from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { ChosenLink } from '@/components/storefront/content/chosen-link';
import { currentShop } from '@/components/storefront/shop';
import { dropdown, dropdownLink } from '@/components/storefront/styles';
import type { MenuEntry } from '@/lib/engine/content/menus/shop-menus';
import { MENU_ID } from './menu-drawer';
import { currentMenus } from './menus';

const entryClass = 'menu-entry flex max-w-full items-center gap-1';

/** On wide screens. Entries past the `most` that fit are in the drawer. */
export async function MenuBar({ most = 8, className }: { most?: number; className?: string }): Promise<ReactNode> {
  const [{ t }, { header }] = await Promise.all([currentShop(), currentMenus()]);
  const shown = header.length > most ? header.slice(0, most - 1) : header;
  return (
    <nav aria-label={t('storefront.frame.categories')} className={clsx('min-w-0 max-lg:hidden', className)}>
      <ul className="flex">
        {shown.map((entry) => (
          <BarEntry key={`${entry.href} ${entry.label}`} {...entry} />
        ))}
        {shown.length < header.length && (
          <li className="shrink-0">
            <button type="button" popoverTarget={MENU_ID} className={entryClass}>
              {t('storefront.frame.more')}
            </button>
          </li>
        )}
      </ul>
    </nav>
  );
}

/** What is inside it shows under the pointer and with the focus, so a heading is a button that takes the focus. */
function BarEntry({ label, href, children }: MenuEntry): ReactNode {
  const face = (
    <>
      <span className="truncate">{label}</span>
      {children.length > 0 && <ChevronDown aria-hidden className="size-3.5 shrink-0 text-muted" />}
    </>
  );
  return (
    <li className="group relative min-w-0 max-w-56">
      {href ? (
        <ChosenLink href={href} className={entryClass}>
          {face}
        </ChosenLink>
      ) : (
        <button type="button" className={entryClass}>
          {face}
        </button>
      )}
      {children.length > 0 && (
        <ul
          className={`${dropdown} start-0 hidden max-h-[70vh] overflow-y-auto group-focus-within:block group-hover:block group-nth-[n+5]:start-auto group-nth-[n+5]:end-0`}
        >
          {children.map((child) => (
            <li key={`${child.href} ${child.label}`}>
              <ChosenLink href={child.href} className={dropdownLink}>
                {child.label}
              </ChosenLink>
            </li>
          ))}
        </ul>
      )}
    </li>
  );
}
