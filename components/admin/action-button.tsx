'use client';

import { type ReactNode, useState, useTransition } from 'react';
import { Button } from '@/components/ui/button';
import type { FormState } from '@/lib/web/form-state';
import { ConfirmDialog, type Question } from './confirm-dialog';
import { useIsHydrated } from './use-is-hydrated';

interface ActionButtonProps {
  label: string;
  action(): Promise<FormState>;
  /** Asked first. Whatever destroys something has one. */
  question?: Question;
  /** What its page is for. */
  isMain?: boolean;
  onDone?(): void;
}

export function ActionButton({ label, action, question, isMain, onDone }: ActionButtonProps): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const [failure, setFailure] = useState<string>();
  const [isRunning, startTransition] = useTransition();
  const isHydrated = useIsHydrated();
  const run = (): void =>
    startTransition(async () => {
      const { status, message } = await action();
      setFailure(status === 'failed' ? message : undefined);
      if (status === 'done') onDone?.();
    });
  return (
    <>
      <Button
        tone={isMain ? 'primary' : 'secondary'}
        size={isMain ? 'medium' : 'small'}
        disabled={isRunning || !isHydrated}
        aria-busy={isRunning}
        onClick={question ? () => setAsking(true) : run}
      >
        <span className={question && !question.isHarmless ? 'text-danger' : undefined}>{label}</span>
      </Button>
      {failure && (
        <p role="alert" className="order-last text-danger">
          {failure}
        </p>
      )}
      {question && isAsking && <ConfirmDialog {...question} onConfirm={run} onClose={() => setAsking(false)} />}
    </>
  );
}
