import type { ReactNode } from 'react';
import { entriesOf, titleOf } from '@/lib/web/api/openapi/reading';
import { refTo } from '@/lib/web/api/openapi/types';
import { Shapes } from './fields';
import { Definitions, headingClass, Prose, Section } from './parts';
import { type Reference, topicPath } from './reference';

export function Overview({ reference }: { reference: Reference }): ReactNode {
  const { document, t, origins } = reference;
  const { securitySchemes, parameters, schemas } = document.components;
  const entries = entriesOf(document);
  return (
    <>
      <h1 className={headingClass}>{t('apiReference.title')}</h1>
      <p className="mt-1 text-muted">
        {t('apiReference.size', { count: entries.length, version: document.info.version })}
      </p>
      <code className="wrap-anywhere my-4 block rounded-card bg-surface px-4 py-3 font-medium">
        {origins.store}
        {document.servers[0]?.url}
      </code>
      <div lang="en" className="space-y-3">
        <Prose text={document.info.description} />
      </div>
      <Section title={t('apiReference.tokens')}>
        <Prose text={t('apiReference.sendToken')} className="text-muted" />
        <Definitions items={Object.entries(securitySchemes).map(([name, { description }]) => [name, description])} />
      </Section>
      <Section title={t('apiReference.in.header')}>
        <Definitions items={Object.values(parameters).map(({ name, description }) => [name, description])} />
      </Section>
      {document['x-tagGroups'].map(({ name, tags }) => (
        <Section key={name} title={name}>
          <div lang="en" className="grid gap-2 sm:grid-cols-2 xl:grid-cols-3">
            {tags.map((tag) => (
              <a
                key={tag}
                href={topicPath(tag)}
                className="flex items-center justify-between gap-3 rounded-card border border-line px-4 py-2.5 hover:bg-surface"
              >
                <span className="font-medium">{titleOf(document, tag)}</span>
                <span className="text-muted tabular-nums">
                  {entries.filter((one) => one.tags.includes(tag)).length}
                </span>
              </a>
            ))}
          </div>
        </Section>
      ))}
      <Section title={t('apiReference.errors')}>
        <Prose text={schemas.Problem?.description} className="text-muted" />
        <Shapes schema={refTo('schemas', 'Problem')} reference={reference} isInput={false} />
      </Section>
    </>
  );
}
