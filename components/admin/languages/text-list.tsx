import { SearchX } from 'lucide-react';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import { Pager } from '@/components/admin/list/pager';
import { type ListQuery, listPath, ROWS_PER_PAGE, type SearchParams } from '@/components/admin/list/query';
import { Toolbar } from '@/components/admin/list/toolbar';
import { currentView } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';

export interface TextQuery extends ListQuery {
  language: string;
  only?: string;
}

/** Anyone can type an address, so a value that is not offered counts as not given. */
export function readTextQuery(params: SearchParams, languages: string[], filters: readonly string[]): TextQuery {
  const given = (name: string): string => [params[name]].flat()[0] ?? '';
  const language = languages.find((code) => code === given('language')) ?? languages[0] ?? '';
  const only = filters.find((filter) => filter === given('only'));
  return {
    ...{ language, only },
    q: given('q').replaceAll('\0', '').trim().slice(0, 200) || undefined,
    filters: { language, ...(only && { only }) },
    page: /^[1-9]\d{0,5}$/.test(given('page')) ? Number(given('page')) : 1,
  };
}

interface TextListProps {
  /** Its address, under `/admin`. */
  name: string;
  query: TextQuery;
  languages: string[];
  filters: Choice[];
  total: number;
  /** In place of "nothing matches". */
  empty?: ReactNode;
  /** Of the two columns. */
  headings: [string, string];
  children: ReactNode;
}

/** Originals beside their translations or rewordings, with a search, a language, a filter and pages. */
export async function TextList({
  name,
  query,
  languages,
  filters,
  total,
  empty,
  headings,
  children,
}: TextListProps): Promise<ReactNode> {
  const { t, language: reader } = await currentView();
  const pathFor = (page: number): string => listPath(name, { ...query, page });
  const lastPage = Math.max(1, Math.ceil(total / ROWS_PER_PAGE));
  if (query.page > lastPage) redirect(pathFor(lastPage));
  const languageChoices = languages.map((code) => ({ value: code, label: nameOfLanguage(code, reader) }));
  return (
    <Card flush>
      <Toolbar
        name={name}
        query={query}
        filters={[
          { name: 'language', label: t('admin.languages.language'), choices: languageChoices },
          {
            name: 'only',
            label: t('admin.translations.show'),
            choices: [{ value: '', label: t('admin.translations.all') }, ...filters],
          },
        ]}
        dates={[]}
        searchLabel={t('admin.translations.search')}
      />
      {total === 0 ? (
        (empty ?? <EmptyState icon={SearchX} title={t('admin.list.noMatchTitle')} body={t('admin.list.noMatchBody')} />)
      ) : (
        <>
          <div
            aria-hidden
            className="grid grid-cols-2 gap-x-6 border-line border-t px-5 py-2 font-medium text-muted text-xs max-md:hidden"
          >
            <span>{headings[0]}</span>
            <span>{headings[1]}</span>
          </div>
          <ul className="divide-y divide-line border-line border-t">{children}</ul>
          <Pager page={query.page} total={total} pathFor={pathFor} />
        </>
      )}
    </Card>
  );
}
