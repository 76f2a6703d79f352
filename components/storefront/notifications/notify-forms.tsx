'use client';

import type { ReactNode } from 'react';
import { quietButton, textLink } from '@/components/storefront/styles';
import { useForm } from '@/components/storefront/use-form';
import { Button } from '@/components/ui/button';
import { type Choice, SelectField, TextField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { type NotifyState, notifyWhenBack, watchPrice } from './notification-actions';

function Outcome({ state }: { state: NotifyState }): ReactNode {
  if (!state.message || state.errors.email) return null;
  return <Notice tone={state.status === 'done' ? 'success' : 'danger'}>{state.message}</Notice>;
}

interface BackInStockFormProps {
  slug: string;
  /** The variants that are sold out. */
  choices: Choice[];
  text: Record<'variant' | 'email' | 'emailHint' | 'send', string>;
}

export function BackInStockForm({ slug, choices, text }: BackInStockFormProps): ReactNode {
  const [state, form] = useForm<NotifyState>(notifyWhenBack);
  const isSettled = state.status === 'done' && state.message && choices.length === 1;
  return (
    <form {...form} className="mt-3 space-y-3">
      <input type="hidden" name="slug" value={slug} />
      {choices.length > 1 ? (
        <SelectField
          label={text.variant}
          hideLabel
          name="variantId"
          choices={choices}
          defaultValue={state.values.variantId}
        />
      ) : (
        <input type="hidden" name="variantId" value={choices[0]?.value} />
      )}
      {state.isGuest && !isSettled && (
        <TextField
          label={text.email}
          hint={text.emailHint}
          name="email"
          type="email"
          autoComplete="email"
          autoFocus
          required
          defaultValue={state.values.email}
          error={state.errors.email}
        />
      )}
      {!isSettled && (
        <Button type="submit" tone="secondary" className="w-full">
          {text.send}
        </Button>
      )}
      <Outcome state={state} />
    </form>
  );
}

interface WatchFormProps {
  slug: string;
  signInPath: string;
  text: Record<'needsAccount' | 'signIn', string>;
  /** The button's. */
  children: ReactNode;
}

export function WatchForm({ slug, signInPath, text, children }: WatchFormProps): ReactNode {
  const [state, form] = useForm<NotifyState>(watchPrice);
  return (
    // Its parts are cells of the grid around it, where an answer takes a row of its own.
    <form {...form} className="contents [&>[role]]:order-last [&>[role]]:col-span-full [&>[role]]:mt-2">
      <input type="hidden" name="slug" value={slug} />
      <button type="submit" className={quietButton}>
        {children}
      </button>
      {state.isGuest && (
        <Notice>
          {text.needsAccount}{' '}
          <a href={signInPath} className={`${textLink} font-medium`}>
            {text.signIn}
          </a>
        </Notice>
      )}
      <Outcome state={state} />
    </form>
  );
}
