'use client';

import type { ReactNode } from 'react';
import { type FormAction, useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { keepingFields } from '@/components/ui/keeping-fields';
import { Notice } from '@/components/ui/notice';

export interface AccountField {
  name: string;
  label: string;
  autoComplete: string;
  type?: 'email' | 'password';
  hint?: string;
  inputMode?: 'numeric';
  /** Shown once the server has asked for it. */
  onRequest?: boolean;
}

interface AccountFormProps {
  action: FormAction;
  fields: AccountField[];
  submitLabel: string;
  hidden?: Record<string, string | undefined>;
}

export function AccountForm({ action, fields, submitLabel, hidden = {} }: AccountFormProps): ReactNode {
  const [state, form] = useForm(action);
  const shown = fields.filter(({ name, onRequest }) => !onRequest || name in state.errors || name in state.values);
  return (
    <form {...form} onSubmit={keepingFields(form.action)} className="mt-8 space-y-5 [&_input]:h-12">
      {state.message && Object.keys(state.errors).length === 0 && (
        <Notice tone={state.status === 'done' ? 'success' : 'danger'}>{state.message}</Notice>
      )}
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={state.values[name] ?? value ?? ''} />
      ))}
      {shown.map(({ onRequest: _, ...field }) => (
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
