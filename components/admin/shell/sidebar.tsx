'use client';

import { clsx } from 'clsx';
import { Menu, X } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { createContext, type ReactNode, use, useState } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';

const CloseMenu = createContext(() => {});

/** A column on a wide screen, and a bar with a menu on a narrow one. */
export function Sidebar({ brand, children }: { brand: ReactNode; children: ReactNode }): ReactNode {
  const t = useTranslations('admin.shell');
  const [isOpen, setOpen] = useState(false);
  return (
    <aside className="sticky top-0 z-30 flex max-h-dvh flex-col border-line bg-page max-lg:border-b lg:h-dvh lg:border-e">
      <div className="flex h-14 shrink-0 items-center justify-between gap-3 px-4">
        {brand}
        <IconButton
          label={t('menu')}
          icon={isOpen ? X : Menu}
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
          className="lg:hidden"
        />
      </div>
      <div className={clsx('relative flex grow flex-col overflow-y-auto px-2.5 pt-1 pb-3', !isOpen && 'max-lg:hidden')}>
        <CloseMenu value={() => setOpen(false)}>{children}</CloseMenu>
      </div>
    </aside>
  );
}

interface SidebarLinkProps {
  href: string;
  /** The addresses of its other tabs. */
  alsoAt?: string[];
  children: ReactNode;
}

/** The list is taller than a laptop's screen. `scrollIntoView` would also move where the Tab key starts. */
function bringIntoView(link: HTMLElement | null): void {
  const list = link?.offsetParent;
  if (link && list && link.offsetTop + link.offsetHeight > list.scrollTop + list.clientHeight) {
    list.scrollTop = link.offsetTop;
  }
}

export function SidebarLink({ href, alsoAt = [], children }: SidebarLinkProps): ReactNode {
  const pathname = usePathname();
  const isCurrent = [href, ...alsoAt].some(
    (path) => pathname === path || (path !== '/admin' && pathname.startsWith(`${path}/`)),
  );
  return (
    <Link
      href={href}
      ref={isCurrent ? bringIntoView : undefined}
      onClick={use(CloseMenu)}
      aria-current={isCurrent ? 'page' : undefined}
      className={clsx(
        'flex items-center gap-2.5 rounded-control px-2.5 py-1.5 font-medium max-lg:py-2.5',
        isCurrent ? 'bg-accent/10 text-accent' : 'text-ink/80 hover:bg-ink/5',
      )}
    >
      {children}
    </Link>
  );
}
