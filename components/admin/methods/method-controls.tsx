'use client';

import { clsx } from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { useState, useTransition } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import type { FormState } from '@/lib/web/form-state';

type Change = () => Promise<FormState>;

interface MethodControlsProps {
  name: string;
  isOn: boolean;
  toggle: Change;
  /** Missing at that end of the list. */
  moveUp?: Change;
  moveDown?: Change;
}

export function MethodControls({ name, isOn, toggle, moveUp, moveDown }: MethodControlsProps): ReactNode {
  const t = useTranslations('admin.methods');
  const isHydrated = useIsHydrated();
  const [failure, setFailure] = useState<string>();
  const [isRunning, startTransition] = useTransition();
  // A second press is ignored rather than disabled, which would take the keyboard's focus away.
  const run = (change?: Change): void => {
    if (!change || isRunning) return;
    startTransition(async () => {
      const { status, message } = await change();
      setFailure(status === 'failed' ? message : undefined);
    });
  };
  return (
    <>
      <fieldset
        disabled={!isHydrated}
        aria-busy={isRunning}
        className="relative z-10 flex items-center aria-busy:opacity-60"
      >
        <IconButton label={t('moveUp', { name })} icon={ArrowUp} disabled={!moveUp} onClick={() => run(moveUp)} />
        <IconButton
          label={t('moveDown', { name })}
          icon={ArrowDown}
          disabled={!moveDown}
          onClick={() => run(moveDown)}
        />
        <button
          type="button"
          role="switch"
          aria-checked={isOn}
          aria-label={name}
          onClick={() => run(toggle)}
          className="ms-2 py-1.5"
        >
          <span className={clsx('block h-5 w-9 rounded-full p-0.5 transition', isOn ? 'bg-accent' : 'bg-edge')}>
            <span className={clsx('block size-4 rounded-full bg-page transition-all', isOn && 'ms-4')} />
          </span>
        </button>
      </fieldset>
      {failure && (
        <p role="alert" className="w-full text-danger">
          {failure}
        </p>
      )}
    </>
  );
}
