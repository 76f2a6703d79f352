import { ChevronsUpDown } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { currentView } from '@/components/admin/view';
import { getStaffProfile } from '@/lib/engine/access/staff-sessions';
import { runOperation } from '@/lib/platform/operations/run';
import { currentSite } from '@/lib/web/call';
import { MALL } from '@/lib/web/hand-over/journey';
import { Monogram } from './monogram';
import { goToAdminOf } from './session-actions';

/** The name of this place, and for those who work in several, the way to the others. */
export async function StorePicker(): Promise<ReactNode> {
  const [{ t, store, actor }, { isMallHost }] = await Promise.all([currentView(), currentSite()]);
  // Asked as if at the mall, so that someone who no longer works here is still shown the way out.
  const { stores, superUser } = await runOperation(getStaffProfile, { store: null, actor }, {});
  const name = store?.name ?? t('mall.name');
  const places = [
    ...(superUser && !isMallHost ? [{ slug: MALL, name: t('admin.shell.mallAdmin') }] : []),
    ...stores.filter(({ slug }) => slug !== store?.slug),
  ];
  const brand = (
    <>
      <Monogram name={name} />
      <span className="truncate">{name}</span>
    </>
  );
  if (places.length === 0)
    return (
      <Link href="/admin" className="flex min-w-0 items-center gap-2.5 font-semibold">
        {brand}
      </Link>
    );

  return (
    <>
      <button
        type="button"
        popoverTarget="store-picker"
        title={t('admin.shell.switchStore')}
        className="-mx-1.5 flex min-w-0 items-center gap-2.5 rounded-control p-1.5 font-semibold hover:bg-ink/5 lg:grow"
      >
        {brand}
        <span className="sr-only">{t('admin.shell.switchStore')}</span>
        <ChevronsUpDown aria-hidden className="ms-auto size-4 shrink-0 text-muted" />
      </button>
      <form
        id="store-picker"
        popover="auto"
        className="start-2.5 top-13 max-h-[70dvh] w-64 rounded-card border border-line bg-page p-1.5 text-ink shadow-lg"
      >
        <p className="px-2 py-1.5 font-medium text-muted text-xs">{t('admin.shell.switchStore')}</p>
        {places.map(({ slug, name }) => (
          <button
            key={slug}
            type="submit"
            formAction={goToAdminOf.bind(null, slug)}
            className="flex w-full items-center gap-2.5 rounded-control px-2 py-1.5 text-start font-medium hover:bg-ink/5"
          >
            <Monogram name={name} />
            <span className="truncate">{name}</span>
          </button>
        ))}
      </form>
    </>
  );
}
