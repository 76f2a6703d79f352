'use client';

import { type ReactNode, useActionState } from 'react';
import { useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import { type FormState, idleForm } from '@/lib/web/form-state';
import { DescribedField } from './described-field';
import type { CardDescription } from './description';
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
  const names = cards.flatMap((card) => card.fields.map((field) => field.name));
  return (
    <FormFrame
      state={state}
      send={send}
      showsErrorOf={(field) => names.includes(field)}
      submitLabel={submitLabel}
      isLocked={isLocked}
    >
      {cards.map(({ title, description, fields }) => (
        <Card key={title} title={t(title)} description={description && t(description)}>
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
        </Card>
      ))}
    </FormFrame>
  );
}
