'use client';

import { type ReactNode, use, useActionState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { DescribedField } from './described-field';
import { applies, type CardDescription, type FieldDescription, fieldsOf } from './description';
import { errorOf, showsError } from './field-errors';
import { FormFrame } from './form-frame';
import { Selections, SelectionsProvider } from './selections';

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
      showsErrorOf={(field) => fieldsOf(cards).some((own) => showsError(own, field))}
      submitLabel={submitLabel}
      isLocked={isLocked}
    >
      <SelectionsProvider fields={fieldsOf(cards)}>
        {cards.map(({ title, description, fields }) => (
          <Card key={title} title={t(title)} description={description && t(description)}>
            <FieldGrid fields={fields} state={state} />
          </Card>
        ))}
      </SelectionsProvider>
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
      showsErrorOf={(field) => fields.some((own) => showsError(own, field))}
      submitLabel={submitLabel}
      isLocked={isLocked}
    >
      <SelectionsProvider fields={fields}>
        <FieldGrid fields={fields} state={state} />
      </SelectionsProvider>
    </FormFrame>
  );
}

export function FieldGrid({ fields, state }: { fields: FieldDescription[]; state: FormState }): ReactNode {
  const selections = use(Selections);
  return (
    <div className="grid gap-4 sm:grid-cols-2">
      {fields.map((field) => (
        // Hidden rather than removed, so that it keeps what was typed.
        <div key={field.name} className={applies(field, (name) => selections[name]) ? 'contents' : 'hidden'}>
          <DescribedField
            field={field}
            typed={state.values[field.name]}
            error={errorOf(field, state)}
            errors={state.errors}
          />
        </div>
      ))}
    </div>
  );
}
