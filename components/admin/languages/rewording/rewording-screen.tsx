import type { ReactNode } from 'react';
import { languageTabs } from '@/components/admin/languages/language-tabs';
import { readTextQuery, TextList } from '@/components/admin/languages/text-list';
import { ROWS_PER_PAGE, type SearchParams } from '@/components/admin/list/query';
import { load, requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { Tabs } from '@/components/admin/tabs';
import { currentView } from '@/components/admin/view';
import { phraseFilters } from '@/lib/engine/tenancy/rewordings/phrasebook';
import { interfaceLanguages } from '@/lib/platform/i18n/catalogues';
import { type Book, books } from './books';
import { PhraseRow } from './phrase-row';

export async function RewordingScreen({ book, params }: { book: Book; params: SearchParams }): Promise<ReactNode> {
  const { list, reword } = books[book];
  await requireAdmission(list);
  const { t, may, store, language: reader } = await currentView();
  const isStores = book === 'rewordings';
  const languages =
    store && isStores ? [store.language, ...store.furtherLanguages] : [...new Set([reader, ...interfaceLanguages()])];
  const query = readTextQuery(params, languages, phraseFilters);
  const { q, page, language } = query;
  const only = phraseFilters.find((filter) => filter === query.only);
  const { items, total } = await load(list, { q, page, language, only, limit: ROWS_PER_PAGE });
  return (
    <div className={isStores ? 'mx-auto max-w-3xl' : undefined}>
      {isStores && <Tabs tabs={languageTabs} current={book} />}
      <PageHeader
        title={t(`admin.${book}.title`)}
        description={`${t(`admin.${book}.intro`)} ${t('admin.rewordings.placeholders')}`}
      />
      <TextList
        {...{ name: book, query, languages, total }}
        filters={phraseFilters.map((value) => ({ value, label: t(`admin.rewordings.only.${value}`) }))}
        headings={[t('admin.rewordings.original'), t('admin.rewordings.yours')]}
      >
        {items.map((phrase) => (
          <PhraseRow
            key={`${language} ${phrase.key} ${phrase.text}`}
            book={book}
            phrase={phrase}
            isLocked={!may(reword)}
          />
        ))}
      </TextList>
    </div>
  );
}
