import {
  BadgePercent,
  Factory,
  FolderTree,
  Hand,
  ImageIcon,
  type LucideIcon,
  Newspaper,
  Sparkles,
  Trophy,
} from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { StorefrontLink } from '@/components/admin/links';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { MOST_SECTIONS, type SectionKind, sectionKinds } from '@/lib/engine/content/home/kinds';
import { listHomeSections } from '@/lib/engine/content/home/read-sections';
import { createHomeSection, updateHomeSection } from '@/lib/engine/content/home/save-section';
import { getHome } from '@/lib/engine/content/home/shop-home';
import { SectionControls } from './section-controls';

const icons: Record<SectionKind, LucideIcon> = {
  banner: ImageIcon,
  categories: FolderTree,
  new: Sparkles,
  'best-selling': Trophy,
  specials: BadgePercent,
  chosen: Hand,
  manufacturers: Factory,
  story: Newspaper,
};

function KindIcon({ kind }: { kind: SectionKind }): ReactNode {
  const Icon = icons[kind];
  return (
    <span className="grid size-9 shrink-0 place-items-center rounded-control bg-ink/5 text-muted">
      <Icon aria-hidden className="size-4" />
    </span>
  );
}

export async function HomeScreen(): Promise<ReactNode> {
  const { items } = await load(listHomeSections, {});
  const [{ t, may }, { sections: shown }] = await Promise.all([currentView(), load(getHome, {})]);
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('admin.home-page.title')} description={t('admin.home-page.intro')}>
        <StorefrontLink href="/">{t('admin.form.viewInStore')}</StorefrontLink>
      </PageHeader>
      <Card flush>
        {items.length === 0 && <p className="p-5 text-muted">{t('admin.home-page.empty')}</p>}
        <ol aria-label={t('admin.home-page.sections')} className="divide-y divide-line">
          {items.map(({ id, kind, title, visible, position }) => {
            const filled = shown.find((section) => section.id === id);
            const kindName = t(`admin.home-page.kinds.${kind}.name`);
            const name = title || filled?.title || kindName;
            return (
              <li
                key={id}
                className="relative flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-3 hover:bg-surface/60"
              >
                <KindIcon kind={kind} />
                <div className="min-w-32 flex-1">
                  <Link
                    href={editPath('home-page', id)}
                    className="wrap-anywhere font-medium after:absolute after:inset-0"
                  >
                    {name}
                  </Link>
                  {name !== kindName && <p className="text-muted text-xs">{kindName}</p>}
                </div>
                {!filled && (
                  <Badge tone={visible ? 'warning' : 'neutral'}>
                    {t(visible ? 'admin.home-page.nothingToShow' : 'admin.home-page.hidden')}
                  </Badge>
                )}
                {may(updateHomeSection) && (
                  <SectionControls {...{ id, name, position, visible }} isLast={position === items.length - 1} />
                )}
              </li>
            );
          })}
        </ol>
      </Card>
      {may(createHomeSection) && items.length < MOST_SECTIONS && (
        <Card title={t('admin.home-page.add')} className="mt-4">
          <div className="grid gap-2 sm:grid-cols-2">
            {sectionKinds.map((kind) => (
              <Link
                key={kind}
                href={`/admin/home-page/new?kind=${kind}`}
                prefetch={false}
                className="flex items-center gap-3 rounded-control border border-line p-2.5 hover:bg-surface"
              >
                <KindIcon kind={kind} />
                <span>
                  <span className="block font-medium">{t(`admin.home-page.kinds.${kind}.name`)}</span>
                  <span className="block text-muted text-xs">{t(`admin.home-page.kinds.${kind}.purpose`)}</span>
                </span>
              </Link>
            ))}
          </div>
        </Card>
      )}
    </div>
  );
}
