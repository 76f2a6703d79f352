import { SearchX } from 'lucide-react';
import Link from 'next/link';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { withPanelButtons } from '@/components/admin/custom-panels/panel-buttons';
import { EmptyState } from '@/components/admin/empty-state';
import { orTurnAway, requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { Tabs } from '@/components/admin/tabs';
import { currentView, type View } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import type { Page } from '@/lib/platform/operations/paging';
import { isProblem } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import { BulkBar } from './bulk-bar';
import type { ListDescription } from './description';
import { Pager } from './pager';
import { type ListQuery, listPath, parametersOf, ROWS_PER_PAGE, readQuery, type SearchParams } from './query';
import { SelectionProvider } from './selection';
import { Table } from './table';
import { Toolbar } from './toolbar';

interface ListScreenProps {
  list: ListDescription;
  params: SearchParams;
  /** For rows that belong to something, whose screen draws the heading: their address under `/admin`, and the input that names it. */
  owner?: { path: string; input: object };
}

export async function ListScreen({ list, params, owner }: ListScreenProps): Promise<ReactNode> {
  const path = owner?.path ?? list.name;
  await requireAdmission(list.operation);
  const view = await currentView();
  const { t } = view;
  const filters = await Promise.all(
    (list.filters ?? []).map(async ({ name, label, all, choices }) => ({
      name,
      label: t(label),
      choices: [{ value: '', label: t(all) }, ...(await choices(view))],
    })),
  );
  const query = readQuery(list, filters, params);
  const { items, total, searchError } = await orTurnAway(readRows(list, query, view, owner?.input));
  const lastPage = Math.max(1, Math.ceil(total / ROWS_PER_PAGE));
  if (query.page > lastPage && !searchError) redirect(listPath(path, { ...query, page: lastPage }));

  const isUnused = total === 0 && !query.q && Object.keys(query.filters).length === 0;
  const links = <AddLinks list={list} view={view} />;
  const bulkActions = (list.bulkActions ?? []).filter(({ operation }) => view.may(operation));
  const setActions = (list.setActions ?? []).filter(({ operation }) => view.may(operation));
  const bulkLinks = (list.bulkLinks ?? []).filter((link) => link.isOffered(view));

  return (
    <div className={list.isNarrow ? 'mx-auto max-w-3xl' : undefined}>
      <Tabs tabs={list.tabs} current={list.name} />
      {!owner && (
        <PageHeader title={t(`admin.${list.name}.title`)} description={list.intro?.(view)}>
          {!isUnused && list.actions?.(query)}
          {!isUnused && links}
        </PageHeader>
      )}
      {list.notice?.()}
      <Card flush>
        {isUnused ? (
          <EmptyState
            icon={list.icon}
            title={t(`admin.${list.name}.emptyTitle`)}
            body={t(`admin.${list.name}.emptyBody`)}
          >
            {links}
          </EmptyState>
        ) : (
          <SelectionProvider keys={items.map(list.keyOf)} query={listPath(path, query)}>
            <Toolbar
              name={path}
              query={query}
              filters={filters.filter(({ choices }) => choices.length > 1)}
              dates={(list.dateFilters ?? []).map(({ name, label }) => ({ name, label: t(label) }))}
              searchLabel={t(`admin.${list.name}.search`)}
              searchError={searchError}
            />
            {total === 0 ? (
              <EmptyState icon={SearchX} title={t('admin.list.noMatchTitle')} body={t('admin.list.noMatchBody')}>
                <Link href={`/admin/${path}`} className={buttonClass({ tone: 'secondary', size: 'small' })}>
                  {t('admin.list.clear')}
                </Link>
              </EmptyState>
            ) : (
              <>
                <Table
                  table={await withPanelButtons(list)}
                  rows={items}
                  isSelectable={bulkActions.length + setActions.length + bulkLinks.length > 0}
                  sorting={{
                    current: query.sort ?? list.defaultSort,
                    pathFor: (sort) => listPath(path, { ...query, sort, page: 1 }),
                  }}
                />
                <Pager page={query.page} total={total} pathFor={(page) => listPath(path, { ...query, page })} />
              </>
            )}
            <BulkBar
              panel={list.name}
              links={bulkLinks.map(({ label, href, takesAll }) => ({ label, href, takesAll }))}
              setActions={setActions.map(({ label, question }) => ({ label, question }))}
              total={total}
              filter={parametersOf({ q: query.q, filters: query.filters, page: 1 })}
              actions={bulkActions.map(({ label, question }) => ({ label, question }))}
            />
          </SelectionProvider>
        )}
      </Card>
    </div>
  );
}

/** The search is the one part of a query that is typed freely, and so the one that can be refused. */
async function readRows(
  list: ListDescription,
  query: ListQuery,
  { t }: View,
  given?: object,
): Promise<Page<unknown> & { searchError?: string }> {
  const input = parametersOf({ ...query, sort: query.sort ?? list.defaultSort });
  try {
    return await asStaff(list.operation, { ...input, ...given, limit: ROWS_PER_PAGE });
  } catch (error) {
    if (!isProblem(error, 'invalid_input')) throw error;
    return { items: [], total: 0, nextCursor: null, searchError: error.describeFields(t)[0]?.message };
  }
}

function AddLinks({ list, view }: { list: ListDescription; view: View }): ReactNode {
  return list.links
    ?.filter((link) => link.isOffered(view))
    .map((link) => (
      <Link
        key={link.href}
        href={link.href}
        className={buttonClass({ size: 'small', tone: link === list.links?.at(-1) ? 'primary' : 'secondary' })}
      >
        {view.t(link.label)}
      </Link>
    ));
}
