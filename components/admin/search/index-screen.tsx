import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import { TaskButton } from '@/components/admin/form/tasks';
import { KeepRefreshing } from '@/components/admin/keep-refreshing';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { Tabs } from '@/components/admin/tabs';
import { currentView } from '@/components/admin/view';
import { getSearchIndex, type IndexState, rebuildSearchIndex } from '@/lib/engine/search/text/index-state';
import { searchTabs } from './search-tabs';

const tones = {
  current: 'success',
  rebuilding: 'success',
  building: 'warning',
  behind: 'warning',
  failed: 'danger',
  unreachable: 'danger',
} as const;
const factGrid = 'grid grid-cols-2 gap-4';

async function MeilisearchCard({ state }: { state: NonNullable<IndexState['meilisearch']> }): Promise<ReactNode> {
  const { t, dateTime } = await currentView();
  const { status, products, waiting, builtAt, updatedAt } = state;
  const when = (instant: string | null): string => (instant ? dateTime(instant) : t('admin.search-index.never'));
  return (
    <Card
      title={t('admin.search-index.meilisearch')}
      description={t(`admin.search-index.explanations.${status}`)}
      action={<Badge tone={tones[status]}>{t(`admin.search-index.statuses.${status}`)}</Badge>}
    >
      {status !== 'current' && <KeepRefreshing />}
      <dl className={factGrid}>
        <Fact label={t('admin.search-index.indexed')}>
          {products === null ? '–' : t('admin.search-index.count', { count: products })}
        </Fact>
        <Fact label={t('admin.search-index.waiting')}>{t('admin.search-index.count', { count: waiting })}</Fact>
        <Fact label={t('admin.search-index.updatedAt')}>{when(updatedAt)}</Fact>
        <Fact label={t('admin.search-index.builtAt')}>{when(builtAt)}</Fact>
      </dl>
    </Card>
  );
}

export async function SearchIndexScreen(): Promise<ReactNode> {
  const { products, files, meilisearch } = await load(getSearchIndex, {});
  const { t } = await currentView();
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('admin.search-index.title')} description={t('admin.search-index.intro')}>
        {meilisearch && (
          <TaskButton
            operation={rebuildSearchIndex}
            label="admin.search-index.rebuild"
            done="admin.search-index.rebuilding"
          />
        )}
      </PageHeader>
      <Tabs tabs={searchTabs} current="search-index" />
      <div className="space-y-4">
        {meilisearch && <MeilisearchCard state={meilisearch} />}
        <Card
          title={t('admin.search-index.builtIn')}
          description={t(meilisearch ? 'admin.search-index.asFallback' : 'admin.search-index.alone')}
          action={<Badge tone="success">{t('admin.search-index.statuses.current')}</Badge>}
        >
          <dl className={factGrid}>
            <Fact label={t('admin.search-index.published')}>{t('admin.search-index.count', { count: products })}</Fact>
            <Fact label={t('admin.search-index.files')}>{t('admin.search-index.count', { count: files })}</Fact>
          </dl>
        </Card>
      </div>
    </div>
  );
}
