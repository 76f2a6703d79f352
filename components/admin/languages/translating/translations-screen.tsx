import { Check, Languages } from 'lucide-react';
import { notFound, redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { EmptyState } from '@/components/admin/empty-state';
import { readTextQuery, TextList } from '@/components/admin/languages/text-list';
import { listPath, ROWS_PER_PAGE, type SearchParams } from '@/components/admin/list/query';
import { load, requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { TabLinks } from '@/components/admin/tabs';
import { currentView } from '@/components/admin/view';
import { textKinds } from '@/lib/engine/mall/translations/kinds';
import { listTranslations, mayTranslate } from '@/lib/engine/mall/translations/translations';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';
import { found } from '@/lib/platform/operations/problem';
import { EntryRow } from './entry-row';
import { lockOf } from './lock-of';
import { OneLanguage } from './one-language';

/** Without a `code`, it shows the first kind of text that the reader may see. */
export async function TranslationsScreen({
  code,
  params,
}: {
  code?: string;
  params: SearchParams;
}): Promise<ReactNode> {
  await requireAdmission(listTranslations);
  const view = await currentView();
  const { t, actor, store } = view;
  const { language: own, furtherLanguages: languages } = found(store);
  const kinds = textKinds.filter((kind) => mayTranslate(actor, store, kind, 'read'));
  const kind = code
    ? (textKinds.find((known) => known.code === code) ?? notFound())
    : (kinds[0] ?? redirect('/admin/no-access'));
  const header = <PageHeader title={t('admin.translations.title')} description={t('admin.translations.intro')} />;
  if (languages.length === 0)
    return (
      <>
        {header}
        <OneLanguage />
      </>
    );

  const query = readTextQuery(params, languages, ['missing']);
  const { q, page, language, only } = query;
  const { items, total } = await load(listTranslations, {
    kind: kind.code,
    language,
    q,
    page,
    missing: !!only,
    limit: ROWS_PER_PAGE,
  });
  const empty = only ? (
    <EmptyState
      icon={Check}
      title={t('admin.translations.noneMissing')}
      body={t('admin.translations.noneMissingBody')}
    />
  ) : (
    <EmptyState icon={Languages} title={t('admin.translations.empty')} body={t('admin.translations.emptyBody')} />
  );
  return (
    <>
      {header}
      <TabLinks
        links={kinds.map((other) => ({
          href: listPath(`translations/${other.code}`, { filters: query.filters, page: 1 }),
          label: t(other.title),
          isCurrent: other === kind,
        }))}
      />
      <TextList
        {...{ name: `translations/${kind.code}`, query, languages, total }}
        filters={[{ value: 'missing', label: t('admin.translations.missing') }]}
        empty={q ? undefined : empty}
        headings={[nameOfLanguage(own, view.language), nameOfLanguage(language, view.language)]}
      >
        {items.map((entry) => (
          <EntryRow
            key={`${kind.code} ${language} ${entry.key}`}
            {...{ kind: kind.code, entry, from: own, language }}
            lock={lockOf(view, kind, entry)}
            startsOpen={total === 1}
          />
        ))}
      </TextList>
    </>
  );
}
