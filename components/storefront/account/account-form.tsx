'use client';

import type { ReactNode } from 'react';
import { Control, type ControlDescription } from '@/components/storefront/fields/control';
import type { FormAction } from '@/components/storefront/use-form';
import { useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import type { ButtonLook } from '@/components/ui/button-class';
import { buttonClass } from '@/components/ui/button-class';
import { keepingFields } from '@/components/ui/keeping-fields';
import { Notice } from '@/components/ui/notice';

export interface AccountField extends ControlDescription {
  /** Shown once the server has asked for it. */
  onRequest?: boolean;
}

interface AccountFormProps {
  action: FormAction;
  fields: AccountField[];
  submitLabel: string;
  hidden?: Record<string, string | undefined>;
  tone?: ButtonLook['tone'];
  /** The label of a button that has to be pressed before the form shows. */
  behind?: string;
}

export function AccountForm({ action, fields, submitLabel, hidden = {}, tone, behind }: AccountFormProps): ReactNode {
  const [state, form] = useForm(action);
  const shown = fields.filter(({ name, onRequest }) => !onRequest || name in state.errors || name in state.values);

  const body = (
    <form
      {...form}
      onSubmit={keepingFields(form.action)}
      className="mt-8 space-y-5 [&_input:not([type=checkbox])]:h-12 [&_select]:h-12"
    >
      {state.message && !shown.some(({ name }) => name in state.errors) && (
        <Notice tone={state.status === 'done' ? 'success' : 'danger'}>{state.message}</Notice>
      )}
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={state.values[name] ?? value ?? ''} />
      ))}
      {shown.map(({ onRequest: _, ...field }) => (
        <Control key={field.name} {...field} state={state} />
      ))}
      <Button type="submit" size="large" tone={tone} className="mt-2 w-full">
        {submitLabel}
      </Button>
    </form>
  );
  if (!behind) return body;
  return (
    <details open={state.status === 'failed' || undefined} className="mt-4 max-w-sm">
      <summary className={buttonClass({ tone: 'secondary', className: 'cursor-pointer' })}>{behind}</summary>
      {body}
    </details>
  );
}
