'use client';

import { type ReactNode, useActionState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { DescribedField } from './described-field';
import { type CardDescription, type FieldDescription, fieldsOf } from './description';
import { FormFrame } from './form-frame';

interface DescribedFormProps {
  cards: CardDescription[];
  action(previous: FormState, data: FormData): Promise<FormState>;
  submitLabel: string;
  isLocked?: boolean;
}

export function DescribedForm({ cards, action, submitLabel, isLocked }: DescribedFormProps): ReactNode {
  const t = useTranslations();
  const [state, send] = useActionState(action, idleForm);

  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={(field) => fieldsOf(cards).some(({ name }) => name === field)}
      submitLabel={submitLabel}
      isLocked={isLocked}
    >
      {cards.map(({ title, description, fields }) => (
        <Card key={title} title={t(title)} description={description && t(description)}>
          <FieldGrid fields={fields} state={state} />
        </Card>
      ))}
    </FormFrame>
  );
}

/** One form of several on a page. Whoever uses it puts it into a card. */
export function InlineForm({
  fields,
  action,
  submitLabel,
  isLocked,
}: Omit<DescribedFormProps, 'cards'> & { fields: FieldDescription[] }): ReactNode {
  const [state, send] = useActionState(action, idleForm);
  return (
    <FormFrame
      isInline
      state={state}
      send={send}
      showsErrorOf={(field) => fields.some(({ name }) => name === field)}
      submitLabel={submitLabel}
      isLocked={isLocked}
    >
      <FieldGrid fields={fields} state={state} />
    </FormFrame>
  );
}

function FieldGrid({ fields, state }: { fields: FieldDescription[]; state: FormState }): ReactNode {
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      {fields.map((field) => (
        <DescribedField
          key={field.name}
          field={field}
          typed={state.values[field.name]}
          error={state.errors[field.name]}
        />
      ))}
    </div>
  );
}
