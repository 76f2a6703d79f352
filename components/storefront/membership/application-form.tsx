'use client';

import type { ComponentProps, ReactNode } from 'react';
import { useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { type FieldProps, TextArea, TextField } from '@/components/ui/fields';
import { keepingFields } from '@/components/ui/keeping-fields';
import { Notice } from '@/components/ui/notice';
import { sendApplication } from './membership-actions';

type FieldName = 'company' | 'taxNumber' | 'note';

interface ApplicationFormProps {
  groupId: string;
  needsTaxNumber: boolean;
  /** From an application that was declined. */
  known?: Record<FieldName, string>;
  text: Record<FieldName | 'noteHint' | 'send', string>;
}

export function ApplicationForm({ groupId, needsTaxNumber, known, text }: ApplicationFormProps): ReactNode {
  const [state, form] = useForm(sendApplication);
  const field = (name: FieldName): FieldProps & Pick<ComponentProps<'input'>, 'name' | 'defaultValue'> => ({
    name,
    label: text[name],
    defaultValue: state.values[name] ?? known?.[name],
    error: state.errors[name],
  });
  const refusal = state.errors.groupId ?? (Object.keys(state.errors).length === 0 && state.message);
  return (
    <form {...form} onSubmit={keepingFields(form.action)} className="mt-6 max-w-md space-y-5 [&_input]:h-12">
      {refusal && <Notice tone="danger">{refusal}</Notice>}
      <input type="hidden" name="groupId" value={groupId} />
      <TextField {...field('company')} required autoComplete="organization" />
      <TextField {...field('taxNumber')} required={needsTaxNumber} autoComplete="off" />
      <TextArea {...field('note')} hint={text.noteHint} rows={4} />
      <Button type="submit" size="large" className="max-sm:w-full">
        {text.send}
      </Button>
    </form>
  );
}
