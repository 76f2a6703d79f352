'use client';

import type { ReactNode } from 'react';
import { type FormAction, useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';

export interface AccountField {
  name: string;
  label: string;
  autoComplete: string;
  type?: 'email' | 'password';
  hint?: string;
}

interface AccountFormProps {
  action: FormAction;
  fields: AccountField[];
  submitLabel: string;
  next: string | undefined;
}

export function AccountForm({ action, fields, submitLabel, next }: AccountFormProps): ReactNode {
  const [state, form] = useForm(action);
  return (
    <form {...form} className="mt-8 space-y-5 [&_input]:h-12">
      {state.message && Object.keys(state.errors).length === 0 && <Notice tone="danger">{state.message}</Notice>}
      {next && <input type="hidden" name="next" value={next} />}
      {fields.map((field) => (
        <TextField
          key={field.name}
          {...field}
          required
          defaultValue={state.values[field.name]}
          error={state.errors[field.name]}
        />
      ))}
      <Button type="submit" size="large" className="mt-2 w-full">
        {submitLabel}
      </Button>
    </form>
  );
}
