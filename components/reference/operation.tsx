import type { ReactNode } from 'react';
import { JSON_TYPE } from '@/lib/web/api/openapi/endpoint';
import { curlFor } from '@/lib/web/api/openapi/example';
import { type Entry, groupOf, resolved, titleOf, typeOf } from '@/lib/web/api/openapi/reading';
import type { Answer, Parameter } from '@/lib/web/api/openapi/types';
import { type Field, FieldList, Shapes } from './fields';
import { Definitions, headingClass, Prose, Route, Section } from './parts';
import { type Reference, topicPath } from './reference';

const places = ['path', 'query', 'header'] as const;

const fieldOf = ({ name, required = false, description, schema, content }: Parameter): Field => ({
  name,
  isRequired: required,
  schema: { description, ...(schema ?? content?.[JSON_TYPE]?.schema) },
});

export function OperationDetails({ entry, reference }: { entry: Entry; reference: Reference }): ReactNode {
  const { document, t, origins } = reference;
  const { components } = document;
  const [tag = ''] = entry.tags;
  const group = groupOf(document, tag);
  const parameters = entry.parameters.map((one) => resolved(components.parameters, one));
  const answers = Object.entries(entry.responses).map(([status, one]) => ({
    status,
    ...resolved(components.responses, one),
  }));
  const isSuccess = ({ status }: { status: string }): boolean => status.startsWith('2');
  const [title, ...remarks] = entry.summary.split(/\. (?=[A-Z`])/);
  const parametersIn = (place: (typeof places)[number]): ReactNode => {
    const fields = parameters.filter((one) => one.in === place).map(fieldOf);
    return (
      fields.length > 0 && (
        <Section title={t(`apiReference.in.${place}`)}>
          <FieldList fields={fields} reference={reference} isInput />
        </Section>
      )
    );
  };

  return (
    <>
      <div lang="en" className="space-y-3">
        <a href={topicPath(tag)} className="block font-medium text-accent hover:underline">
          {group} › {titleOf(document, tag)}
        </a>
        <h1 className={headingClass}>{title?.replaceAll('`', '')}</h1>
        <div className="flex flex-wrap items-baseline justify-between gap-x-4 gap-y-1 rounded-card bg-surface px-4 py-3">
          <Route {...entry} />
          <code className="text-muted text-xs">{entry.operationId}</code>
        </div>
        <Prose text={[remarks.join('. '), entry.description].join(' ')} className="text-muted" />
      </div>
      <Section title={t('apiReference.example')}>
        <pre className="wrap-anywhere whitespace-pre-wrap rounded-card bg-ink p-4 text-page text-xs leading-relaxed">
          {curlFor(document, entry, group === 'Mall' ? origins.mall : origins.store)}
        </pre>
      </Section>
      {parametersIn('path')}
      {parametersIn('query')}
      {entry.requestBody && (
        <Section title={t('apiReference.body')}>
          <Body {...entry.requestBody} reference={reference} isInput />
        </Section>
      )}
      {parametersIn('header')}
      {answers.filter(isSuccess).map(({ status, ...answer }) => (
        <Section key={status} title={t('apiReference.answer', { status })}>
          <Body {...answer} reference={reference} isInput={false} />
        </Section>
      ))}
      <details className="mt-9 space-y-3">
        <summary className="font-semibold text-base">{t('apiReference.errors')}</summary>
        <Definitions items={answers.filter((one) => !isSuccess(one)).map((one) => [one.status, one.description])} />
      </details>
    </>
  );
}

type BodyProps = Partial<Answer> & { reference: Reference; isInput: boolean };

function Body({ description, content, ...place }: BodyProps): ReactNode {
  const schema = content?.[JSON_TYPE]?.schema;
  if (!schema) return <Prose text={description} className="text-muted" />;
  const isEmpty = schema.properties && Object.keys(schema.properties).length === 0;
  return (
    <>
      {(isEmpty || typeOf(schema) !== 'object') && <Prose text={`\`${isEmpty ? '{}' : typeOf(schema)}\``} />}
      <Shapes schema={schema} {...place} />
    </>
  );
}
