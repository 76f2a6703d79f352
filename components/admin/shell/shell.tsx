import { ExternalLink, LogOut } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { currentView } from '@/components/admin/view';
import { pendingConfirmation } from './confirmation';
import { Monogram } from './monogram';
import { mallNavigation, storeNavigation } from './navigation';
import { signOutOfAdmin } from './session-actions';
import { Sidebar, SidebarLink } from './sidebar';
import { Toast } from './toast';

const quietRow =
  'flex w-full items-center gap-2.5 rounded-control px-2.5 py-1.5 text-muted hover:bg-ink/5 hover:text-ink max-lg:py-2.5';

export async function Shell({ email, children }: { email: string; children: ReactNode }): Promise<ReactNode> {
  const { t, store, may } = await currentView();
  const confirmation = await pendingConfirmation();
  const name = store?.name ?? t('mall.name');
  const groups = (store ? storeNavigation : mallNavigation)
    .map((group) => ({ ...group, entries: group.entries.filter(may) }))
    .filter((group) => group.entries.length > 0);
  const brand = (
    <Link href="/admin" className="flex min-w-0 items-center gap-2.5 font-semibold">
      <Monogram name={name} />
      <span className="truncate">{name}</span>
    </Link>
  );

  return (
    <div className="min-h-dvh lg:grid lg:grid-cols-[14.5rem_minmax(0,1fr)]">
      <a href="#content" className="fixed start-2 top-2 z-50 rounded-control bg-page px-3 py-2 not-focus:sr-only">
        {t('admin.shell.skip')}
      </a>
      <Sidebar brand={brand}>
        <nav aria-label={t('admin.shell.navigation')} className="grow space-y-4">
          {groups.map(({ label, entries }) => (
            <div key={label ?? ''} className="space-y-0.5">
              {label && <p className="px-2.5 pb-1 font-medium text-muted text-xs">{t(label)}</p>}
              {entries.map(({ href, label, icon: Icon }) => (
                <SidebarLink key={href} href={href}>
                  <Icon aria-hidden className="size-4" />
                  {t(label)}
                </SidebarLink>
              ))}
            </div>
          ))}
        </nav>
        <div className="mt-4 border-line border-t pt-3">
          <a href="/" target="_blank" rel="noopener" className={quietRow}>
            <ExternalLink aria-hidden className="size-4" />
            {t(store ? 'admin.shell.viewStore' : 'admin.shell.viewMall')}
          </a>
          <form action={signOutOfAdmin}>
            <button type="submit" className={quietRow}>
              <LogOut aria-hidden className="size-4" />
              {t('admin.shell.signOut')}
            </button>
          </form>
          <p className="truncate px-2.5 pt-2 text-muted text-xs">{email}</p>
        </div>
      </Sidebar>
      <main id="content" className="mx-auto w-full max-w-6xl px-4 pt-5 pb-10 lg:px-8 lg:pt-7">
        {children}
      </main>
      <div role="status" className="pointer-events-none fixed inset-x-4 top-3 z-40 flex justify-center">
        {confirmation && <Toast key={confirmation.id} message={confirmation.message} />}
      </div>
    </div>
  );
}
