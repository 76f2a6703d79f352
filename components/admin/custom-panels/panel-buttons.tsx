import { ExternalLink } from 'lucide-react';
import { cache, type ReactNode } from 'react';
import { linkClass } from '@/components/admin/links';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { panelPlaces } from '@/lib/engine/access/panels/schema';
import { listOfferedPanels, type OfferedPanel } from '@/lib/engine/integrations/panels/open-panel';

const offeredPanels = cache(async (): Promise<OfferedPanel[]> => {
  const { may } = await currentView();
  return may(listOfferedPanels) ? loadAll(listOfferedPanels) : [];
});

async function offeredAt(place: string): Promise<OfferedPanel[]> {
  if (!panelPlaces.some((known) => known === place)) return [];
  return (await offeredPanels()).filter((panel) => panel.place === place);
}

interface PanelButtonProps {
  panel: OfferedPanel;
  row?: string;
  className: string;
}

/** The page holds no token: the form's answer makes one, and sends the new tab on with it. */
async function PanelButton({ panel: { id, name, host }, row, className }: PanelButtonProps): Promise<ReactNode> {
  const { t } = await currentView();
  const query = row ? `?${new URLSearchParams({ row })}` : '';
  return (
    <form method="post" action={`/api/panels/${id}${query}`} target="_blank" rel="noopener">
      <button type="submit" title={t('admin.custom-panels.opens', { host })} className={className}>
        <ExternalLink aria-hidden className={row ? 'size-3.5 shrink-0' : 'size-4 shrink-0'} />
        <span className="truncate">{name}</span>
      </button>
    </form>
  );
}

export async function SidebarPanels(): Promise<ReactNode> {
  const panels = await offeredAt('sidebar');
  if (panels.length === 0) return null;
  const { t } = await currentView();
  const className =
    'flex w-full items-center gap-2.5 rounded-control px-2.5 py-1.5 font-medium text-ink/80 hover:bg-ink/5 max-lg:py-2.5';
  return (
    <div className="space-y-0.5">
      <p className="px-2.5 pb-1 font-medium text-muted text-xs">{t('admin.custom-panels.apps')}</p>
      {panels.map((panel) => (
        <PanelButton key={panel.id} panel={panel} className={className} />
      ))}
    </div>
  );
}

/** For a record's own page. `place` is the name of an admin's panel, and `row` what its list knows the record by. */
export async function PanelButtons({ place, row }: { place: string; row: string }): Promise<ReactNode> {
  const className = buttonClass({ tone: 'secondary', size: 'small', className: 'max-w-56' });
  return (await offeredAt(place)).map((panel) => (
    <PanelButton key={panel.id} panel={panel} row={row} className={className} />
  ));
}

/** In a list they are small, and one under the other, so that the columns keep their room. */
export async function withPanelButtons(list: ListDescription): Promise<ListDescription> {
  const panels = await offeredAt(list.name);
  if (panels.length === 0) return list;
  // Positioned, so as to lie above the row's link.
  const className = `${linkClass} relative flex min-h-6 max-w-32 items-center gap-1.5 text-xs`;
  const cell = (row: unknown): ReactNode =>
    panels.map((panel) => <PanelButton key={panel.id} panel={panel} row={list.keyOf(row)} className={className} />);
  return { ...list, columns: [...list.columns, { label: 'admin.custom-panels.apps', secondary: true, cell }] };
}
