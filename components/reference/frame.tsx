import { clsx } from 'clsx';
import { ChevronDown, FileJson, Search } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/button-class';
import { DOCUMENT_PATH, REFERENCE_PATH } from '@/lib/web/api/addresses';
import { titleOf } from '@/lib/web/api/openapi/reading';
import { currentReference, topicPath } from './reference';

interface FrameProps {
  title: string;
  /** The tag to mark in the list of topics. */
  topic?: string;
  phrase?: string;
  children: ReactNode;
}

export async function Frame({ title, topic, phrase, children }: FrameProps): Promise<ReactNode> {
  const { document, t } = await currentReference();
  return (
    <>
      <title>{`${title} · ${document.info.title}`}</title>
      <header className="top-0 z-10 border-line border-b bg-page lg:sticky">
        <div className="mx-auto flex max-w-7xl flex-wrap items-center gap-x-6 gap-y-3 px-4 py-3 lg:h-16 lg:px-6">
          <a href={REFERENCE_PATH} className="font-semibold text-base tracking-tight max-sm:grow lg:w-64">
            {document.info.title} <span className="font-normal text-muted">{t('apiReference.title')}</span>
          </a>
          <search className="grow max-sm:order-last max-sm:w-full">
            <form action={REFERENCE_PATH} className="relative max-w-xl">
              <Search aria-hidden className="pointer-events-none absolute start-3 top-3 size-4 text-muted" />
              <input
                type="search"
                name="q"
                defaultValue={phrase}
                aria-label={t('apiReference.search')}
                placeholder={t('apiReference.search')}
                className="h-10 w-full rounded-control border border-edge bg-page ps-9 pe-3 max-sm:text-base"
              />
            </form>
          </search>
          <a href={DOCUMENT_PATH} className={buttonClass({ tone: 'secondary', size: 'small' })}>
            <FileJson aria-hidden className="size-4" />
            OpenAPI
          </a>
        </div>
      </header>
      <div className="mx-auto max-w-7xl gap-6 lg:flex lg:px-6">
        <details className="group border-line border-b px-4 lg:hidden">
          <summary className="flex list-none items-center justify-between py-3 font-medium">
            {t('apiReference.topics')}
            <ChevronDown aria-hidden className="size-4 group-open:rotate-180" />
          </summary>
          <Topics current={topic} />
        </details>
        <div className="sticky top-16 h-[calc(100dvh-4rem)] w-64 shrink-0 overflow-y-auto pt-4 max-lg:hidden">
          <Topics current={topic} />
        </div>
        <main className="min-w-0 max-w-4xl grow px-4 pt-6 pb-16 lg:px-0 lg:pt-8">{children}</main>
      </div>
    </>
  );
}

async function Topics({ current }: { current?: string }): Promise<ReactNode> {
  const { document, t } = await currentReference();
  return (
    <nav aria-label={t('apiReference.topics')} className="pb-6 lg:pe-3">
      {document['x-tagGroups'].map(({ name, tags }) => (
        <div key={name} lang="en" className="mt-4">
          <p className="mb-1 px-2 font-semibold text-muted text-xs uppercase tracking-wide">{name}</p>
          {tags.map((tag) => (
            <a
              key={tag}
              href={topicPath(tag)}
              aria-current={tag === current ? 'true' : undefined}
              className={clsx(
                'block rounded-control px-2 py-2 hover:bg-surface lg:py-1',
                tag === current && 'bg-surface font-semibold',
              )}
            >
              {titleOf(document, tag)}
            </a>
          ))}
        </div>
      ))}
    </nav>
  );
}
