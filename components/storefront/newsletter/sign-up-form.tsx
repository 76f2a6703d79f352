'use client';

import { type ReactNode, useActionState } from 'react';
import { Button } from '@/components/ui/button';
import { TextField } from '@/components/ui/fields';
import { idleForm } from '@/lib/web/form-state';
import { subscribeInFooter } from './newsletter-actions';

export function SignUpForm({ text }: { text: Record<'label' | 'placeholder' | 'subscribe', string> }): ReactNode {
  // Without JavaScript the page comes back whole, and must open at its foot.
  const [{ status, message, errors, values }, send] = useActionState(subscribeInFooter, idleForm, '#newsletter');
  return (
    <form action={send} noValidate className="mt-4">
      <div className="flex gap-2">
        <TextField
          label={text.label}
          hideLabel
          name="email"
          type="email"
          autoComplete="email"
          placeholder={text.placeholder}
          defaultValue={status === 'failed' ? values.email : ''}
          className="grow text-sm"
        />
        <Button type="submit" className="shrink-0">
          {text.subscribe}
        </Button>
      </div>
      {/* In the footer's own colour, which may be anything. */}
      {message && (
        <p role={status === 'failed' ? 'alert' : 'status'} className="mt-3 font-medium text-sm">
          {errors.email ?? message}
        </p>
      )}
    </form>
  );
}
