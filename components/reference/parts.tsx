import { clsx } from 'clsx';
import { Fragment, type ReactNode } from 'react';
import type { Entry } from '@/lib/web/api/openapi/reading';
import { operationPath } from './reference';

const methodTones: Record<string, string> = {
  GET: 'bg-sky-100 text-sky-900',
  POST: 'bg-emerald-100 text-emerald-900',
  PATCH: 'bg-amber-100 text-amber-900',
  DELETE: 'bg-rose-100 text-rose-900',
};

export const headingClass = 'wrap-anywhere font-semibold text-2xl tracking-tight';
export const listClass = 'divide-y divide-line overflow-clip rounded-card border border-line';

/** The document's text is Markdown of the plainest kind: paragraphs, and code between backticks. */
export function Prose({ text, className }: { text?: string; className?: string }): ReactNode {
  return text?.split('\n\n').map((paragraph) => (
    <p key={paragraph} className={clsx('wrap-break-word leading-relaxed', className)}>
      {[...paragraph.matchAll(/`([^`]+)`|`|[^`]+/g)].map(({ 0: plain, 1: code, index }) =>
        code ? (
          <code key={index} className="rounded-sm bg-ink/6 px-1 py-px text-[0.9em] text-ink">
            {code}
          </code>
        ) : (
          <Fragment key={index}>{plain}</Fragment>
        ),
      )}
    </p>
  ));
}

export function Route({ method, path }: Pick<Entry, 'method' | 'path'>): ReactNode {
  return (
    <span className="flex items-baseline gap-3 font-mono">
      <span className={clsx('w-14 shrink-0 rounded-sm py-0.5 text-center font-bold text-xs', methodTones[method])}>
        {method}
      </span>
      <span className="wrap-anywhere font-medium">
        {[...path.matchAll(/\/[^/]*/g)].map(({ 0: segment, index }) => (
          <Fragment key={index}>
            <wbr />
            {segment}
          </Fragment>
        ))}
      </span>
    </span>
  );
}

export function EntryList({ entries }: { entries: Entry[] }): ReactNode {
  return (
    <ul lang="en" className={clsx(listClass, 'mt-6')}>
      {entries.map((entry) => (
        <li key={entry.operationId}>
          <a href={operationPath(entry.operationId)} className="block px-4 py-3 -outline-offset-2 hover:bg-surface">
            <Route {...entry} />
            <Prose text={entry.summary} className="mt-1 text-muted sm:ps-17" />
          </a>
        </li>
      ))}
    </ul>
  );
}

export function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="mt-9 space-y-3">
      <h2 className="font-semibold text-base">{title}</h2>
      {children}
    </section>
  );
}

/** Names, each with a text from the document. */
export function Definitions({ items }: { items: [name: string, text: string | undefined][] }): ReactNode {
  return (
    <dl lang="en" className={listClass}>
      {items.map(([name, text]) => (
        <div key={name} className="gap-4 px-4 py-3 sm:flex">
          <dt className="shrink-0 font-medium font-mono leading-relaxed sm:w-40">{name}</dt>
          <dd className="min-w-0 text-muted">
            <Prose text={text} />
          </dd>
        </div>
      ))}
    </dl>
  );
}
