import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { choicesOf, shapesOf, typeOf } from '@/lib/web/api/openapi/reading';
import type { Schema } from '@/lib/web/api/openapi/types';
import { listClass, Prose } from './parts';
import type { Reference } from './reference';

export interface Field {
  name: string;
  schema: Schema;
  isRequired: boolean;
}

interface Place {
  reference: Reference;
  /** An input marks what must be sent, and an answer what may be missing. */
  isInput: boolean;
  /** The named schemas that these fields lie in. */
  above?: string[];
}

/** The fields of a value, or of each thing that it can be. */
export function Shapes({ schema, above = [], ...place }: Place & { schema: Schema }): ReactNode {
  const { document, t } = place.reference;
  const shapes = shapesOf(document, schema, above).map((found, index) => ({ ...found, number: index + 1 }));
  return shapes.map(({ shape: { title, properties = {}, required = [] }, above, number }) => (
    <div key={number} className="mt-2">
      {shapes.length > 1 && (
        <p className="mb-1 font-medium text-muted">{title ?? t('apiReference.variant', { number })}</p>
      )}
      <FieldList
        {...place}
        above={above}
        fields={Object.entries(properties).map(([name, schema]) => ({
          name,
          schema,
          isRequired: required.includes(name),
        }))}
      />
    </div>
  ));
}

export function FieldList({ fields, ...place }: Place & { fields: Field[] }): ReactNode {
  return (
    <ul className={listClass}>
      {fields.map((field) => (
        <FieldRow key={field.name} {...field} {...place} />
      ))}
    </ul>
  );
}

function FieldRow({ name, schema, isRequired, ...place }: Place & Field): ReactNode {
  const { reference, isInput, above = [] } = place;
  const { document, t } = reference;
  const plain = { ...choicesOf(schema)?.[0], ...schema };
  const values = plain.enum ?? plain.items?.enum;
  const limits = isInput ? limitsOf(plain, reference) : [];
  return (
    <li className="px-3 py-2.5 sm:px-4">
      <p className="flex flex-wrap items-baseline gap-x-2.5">
        <code className="wrap-anywhere font-semibold">{name}</code>
        <code className="wrap-anywhere text-muted text-xs">{typeOf(schema)}</code>
        {isInput && isRequired && <span className="font-medium text-danger text-xs">{t('apiReference.required')}</span>}
        {!isInput && !isRequired && <span className="text-muted text-xs">{t('apiReference.optional')}</span>}
        {limits.length > 0 && <span className="text-muted text-xs">{limits.join(' · ')}</span>}
      </p>
      <div lang="en" className="text-muted *:mt-1">
        <Prose text={plain.description} />
        <Prose text={values?.map((value) => `\`${String(value) || '""'}\``).join(' ')} />
      </div>
      {shapesOf(document, schema, above).length > 0 && (
        <details className="mt-1 [&[open]>summary>svg]:rotate-90">
          <summary className="inline-flex list-none items-center gap-0.5 py-1 font-medium text-accent text-xs">
            <ChevronRight aria-hidden className="size-3.5" />
            {t('apiReference.fieldsOf', { name })}
          </summary>
          <Shapes {...place} schema={schema} />
        </details>
      )}
    </li>
  );
}

function limitsOf({ minimum, maximum, maxLength, maxItems, default: preset }: Schema, { t }: Reference): string[] {
  return [
    minimum !== undefined && `≥ ${minimum}`,
    maximum !== undefined && `≤ ${maximum}`,
    maxLength !== undefined && t('apiReference.mostCharacters', { most: maxLength }),
    maxItems !== undefined && t('apiReference.mostItems', { most: maxItems }),
    preset !== undefined && t('apiReference.preset', { value: JSON.stringify(preset) }),
  ].filter((limit) => limit !== false);
}
