'use client';

import Link from 'next/link';
import { type ReactNode, useActionState, useState } from 'react';
import { useTranslations } from 'use-intl';
import { SaveBar } from '@/components/admin/form/save-bar';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { Button } from '@/components/ui/button';
import { buttonClass } from '@/components/ui/button-class';
import { keepingFields } from '@/components/ui/keeping-fields';
import { type FormState, idleForm } from '@/lib/web/form-state';

interface CheckFormProps {
  action(previous: FormState, data: FormData): Promise<FormState>;
  /** Whether the file can be imported as it was checked. */
  isReady: boolean;
  hasChoices: boolean;
  children: ReactNode;
}

/** What is imported is what was checked: once a choice is changed, the only way on is another check. */
export function CheckForm({ action, isReady, hasChoices, children }: CheckFormProps): ReactNode {
  const t = useTranslations('import.job');
  const [state, send, isSending] = useActionState(action, idleForm);
  const [isChanged, setChanged] = useState(false);
  const isHydrated = useIsHydrated();
  const intent = isReady && !isChanged ? 'import' : 'check';
  return (
    <form action={send} onSubmit={keepingFields(send)} onChange={() => setChanged(true)} autoComplete="off">
      <fieldset disabled={!isHydrated} className="min-w-0 space-y-4">
        {children}
      </fieldset>
      <input type="hidden" name="intent" value={intent} />
      <SaveBar>
        {state.status === 'failed' && (
          <p role="alert" className="text-danger">
            {Object.values(state.errors)[0] ?? state.message}
          </p>
        )}
        <Link href="/admin/import" className={buttonClass({ tone: 'secondary' })}>
          {t('another')}
        </Link>
        {(isReady || hasChoices) && (
          <Button type="submit" disabled={isSending || !isHydrated} aria-busy={isSending}>
            {t(intent === 'import' ? 'confirm' : 'checkAgain')}
          </Button>
        )}
      </SaveBar>
    </form>
  );
}
