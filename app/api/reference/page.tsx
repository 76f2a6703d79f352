import type { ReactNode } from 'react';
import { Frame } from '@/components/reference/frame';
import { Overview } from '@/components/reference/overview';
import { EntryList, headingClass } from '@/components/reference/parts';
import { currentReference } from '@/components/reference/reference';
import { searchEntries } from '@/lib/web/api/openapi/reading';

const LONGEST_PHRASE = 100;
const MOST_RESULTS = 60;

type Props = { searchParams: Promise<{ q?: string | string[] }> };

export default async function ReferencePage({ searchParams }: Props): Promise<ReactNode> {
  const reference = await currentReference();
  const { document, t } = reference;
  const phrase = String((await searchParams).q ?? '')
    .trim()
    .slice(0, LONGEST_PHRASE);
  if (!phrase)
    return (
      <Frame title={t('apiReference.title')}>
        <Overview reference={reference} />
      </Frame>
    );

  const found = searchEntries(document, phrase);
  const title = t('apiReference.results', { count: found.length, phrase });
  return (
    <Frame title={title} phrase={phrase}>
      <h1 className={headingClass}>{title}</h1>
      {found.length === 0 && <p className="mt-2 text-muted">{t('apiReference.noResults')}</p>}
      {found.length > MOST_RESULTS && (
        <p className="mt-2 text-muted">{t('apiReference.narrow', { most: MOST_RESULTS })}</p>
      )}
      {found.length > 0 && <EntryList entries={found.slice(0, MOST_RESULTS)} />}
    </Frame>
  );
}
