'use client';

import type { ComponentProps, ReactNode } from 'react';
import { useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { type FieldProps, TextArea, TextField } from '@/components/ui/fields';
import { keepingFields } from '@/components/ui/keeping-fields';
import { Notice } from '@/components/ui/notice';
import { sendMessage } from './send-message';

type FieldName = 'name' | 'email' | 'message';
type Shared = FieldProps & Pick<ComponentProps<'input'>, 'name' | 'required' | 'defaultValue'>;

export function ContactForm({
  text,
}: {
  text: Record<FieldName | 'messageHint' | 'trap' | 'send', string>;
}): ReactNode {
  const [state, form] = useForm(sendMessage);
  if (state.status === 'done') return <Notice tone="success">{state.message}</Notice>;
  const field = (name: FieldName): Shared => ({
    name,
    label: text[name],
    required: true,
    defaultValue: state.values[name],
    error: state.errors[name],
  });
  return (
    <form {...form} onSubmit={keepingFields(form.action)} className="space-y-5 [&_input]:h-12">
      {state.message && Object.keys(state.errors).length === 0 && <Notice tone="danger">{state.message}</Notice>}
      <TextField {...field('name')} autoComplete="name" />
      <TextField {...field('email')} type="email" autoComplete="email" />
      <TextArea {...field('message')} hint={text.messageHint} rows={7} />
      <div hidden>
        <TextField name="website" label={text.trap} tabIndex={-1} autoComplete="off" />
      </div>
      <Button type="submit" size="large" className="max-sm:w-full">
        {text.send}
      </Button>
    </form>
  );
}
