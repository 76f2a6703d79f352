import { ExternalLink, LogOut, UserRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { SidebarPanels } from '@/components/admin/custom-panels/panel-buttons';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { Confirmations } from './confirmations';
import { navigationFor } from './navigation';
import { signOutOfAdmin } from './session-actions';
import { Sidebar, SidebarLink } from './sidebar';
import { StorePicker } from './store-picker';

const quietRow =
  'flex w-full items-center gap-2.5 rounded-control px-2.5 py-1.5 text-muted hover:bg-ink/5 hover:text-ink max-lg:py-2.5';

export async function Shell({ email, children }: { email: string; children: ReactNode }): Promise<ReactNode> {
  const { t, store, may } = await currentView();
  const groups = navigationFor(may);

  return (
    <div className="min-h-dvh lg:grid lg:grid-cols-[14.5rem_minmax(0,1fr)]">
      <a href="#content" className="fixed start-2 top-2 z-50 rounded-control bg-page px-3 py-2 not-focus:sr-only">
        {t('admin.shell.skip')}
      </a>
      <Sidebar brand={<StorePicker />}>
        <nav aria-label={t('admin.shell.navigation')} className="grow space-y-4">
          {groups.map(({ label, entries }) => (
            <div key={label ?? ''} className="space-y-0.5">
              {label && <p className="px-2.5 pb-1 font-medium text-muted text-xs">{t(label)}</p>}
              {entries.map(({ href, label, icon: Icon, tabs = [] }) => (
                <SidebarLink key={href} href={href} alsoAt={tabs.map(({ name }) => `/admin/${name}`)}>
                  <Icon aria-hidden className="size-4" />
                  {t(label)}
                </SidebarLink>
              ))}
            </div>
          ))}
          <SidebarPanels />
        </nav>
        <div className="mt-4 border-line border-t pt-3">
          <a href="/" target="_blank" rel="noopener" className={quietRow}>
            <ExternalLink aria-hidden className="size-4" />
            {t(store ? 'admin.shell.viewStore' : 'admin.shell.viewMall')}
          </a>
          <SidebarLink href="/admin/account">
            <UserRound aria-hidden className="size-4 shrink-0" />
            <span className="sr-only">{t('admin.account.title')}</span>
            <span className="truncate font-normal">{email}</span>
          </SidebarLink>
          <form action={signOutOfAdmin}>
            <button type="submit" className={quietRow}>
              <LogOut aria-hidden className="size-4" />
              {t('admin.shell.signOut')}
            </button>
          </form>
        </div>
      </Sidebar>
      <main id="content" className="mx-auto w-full max-w-6xl px-4 pt-5 pb-10 lg:px-8 lg:pt-7">
        {store?.status === 'maintenance' && (
          <Notice className="mb-5 bg-amber-100! text-amber-900!">{t('admin.shell.maintenance')}</Notice>
        )}
        {children}
      </main>
      <Confirmations />
    </div>
  );
}
