'use client';

import { clsx } from 'clsx';
import { createContext, type ReactNode, useEffect, useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '@/components/ui/button';
import { keepingFields } from '@/components/ui/keeping-fields';
import type { FormState } from '@/lib/web/form-state';
import { LeaveGuard } from './leave-guard';
import { SaveBar } from './save-bar';

/** An upload reports +1 as it starts and -1 as it ends, so that its form is not saved without it. */
export const CountUploads = createContext((_change: 1 | -1) => {});

/** For a change that is made with a button, which fires no `input` event. */
export const MarkEdited = createContext(() => {});

interface FormFrameProps {
  state: FormState;
  send(data: FormData): void;
  /** Whether a field shows this error itself. Any other is shown beside the button. */
  showsErrorOf(field: string): boolean;
  submitLabel: string;
  isLocked?: boolean;
  /** One of several on its page, inside a card. */
  isInline?: boolean;
  /** Kept in sight, opposite the button. */
  summary?: ReactNode;
  children: ReactNode;
}

/** Cards, above a bar that keeps the button and any failure in sight. */
export function FormFrame({
  state,
  send,
  showsErrorOf,
  submitLabel,
  isLocked,
  isInline,
  summary,
  children,
}: FormFrameProps): ReactNode {
  const t = useTranslations();
  const form = useRef<HTMLFormElement>(null);
  const [uploads, setUploads] = useState(0);
  const [isEdited, setIsEdited] = useState(false);
  useEffect(() => {
    if (state.status === 'done') setIsEdited(false);
    if (state.status !== 'failed') return;
    const invalid = form.current?.querySelector<HTMLElement>('[aria-invalid=true]');
    invalid?.focus({ preventScroll: true });
    invalid?.scrollIntoView({ block: 'center' });
  }, [state]);

  const errors = Object.entries(state.errors);
  const unplaced = errors.filter(([field]) => !showsErrorOf(field)).map(([, message]) => message);
  const failure = errors.length > 0 ? [t('problems.invalid_input'), ...new Set(unplaced)].join(' ') : state.message;
  const ending = (
    <>
      {summary && <div className="me-auto">{summary}</div>}
      {state.status === 'failed' && (
        <p role="alert" className="wrap-anywhere font-medium text-danger">
          {failure}
        </p>
      )}
      <Button type="submit" disabled={uploads > 0} className="min-w-24 shrink-0">
        {submitLabel}
      </Button>
    </>
  );
  return (
    <form ref={form} noValidate action={send} onInput={() => setIsEdited(true)} onSubmit={keepingFields(send)}>
      <fieldset disabled={isLocked} className="min-w-0">
        <div className="space-y-4">
          <CountUploads value={(change) => setUploads((count) => count + change)}>
            <MarkEdited value={() => setIsEdited(true)}>{children}</MarkEdited>
          </CountUploads>
        </div>
        {isInline ? (
          <div className={clsx('mt-4 flex items-center justify-end gap-4', isLocked && 'hidden')}>{ending}</div>
        ) : (
          <SaveBar>{ending}</SaveBar>
        )}
      </fieldset>
      {isEdited && !isInline && <LeaveGuard />}
    </form>
  );
}
