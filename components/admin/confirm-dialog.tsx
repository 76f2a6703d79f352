'use client';

import { type ReactNode, useEffect, useId, useRef } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '@/components/ui/button';

export interface Question {
  title: string;
  body: string;
  /** The button that goes ahead. */
  confirm: string;
  /** Going ahead destroys nothing. */
  isHarmless?: boolean;
}

interface ConfirmDialogProps extends Question {
  onConfirm(): void;
  /** Called whatever the answer. */
  onClose(): void;
}

/** Open for as long as it is rendered. */
export function ConfirmDialog({ title, body, confirm, isHarmless, onConfirm, onClose }: ConfirmDialogProps): ReactNode {
  const t = useTranslations('admin.form');
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const goAhead = (): void => {
    dialog.current?.close();
    onConfirm();
  };
  return (
    <dialog
      ref={dialog}
      onClose={onClose}
      aria-labelledby={id}
      className="m-auto w-[calc(100%-2rem)] max-w-md rounded-card bg-page p-5 text-ink shadow-xl backdrop:bg-black/40"
    >
      <h2 id={id} className="wrap-anywhere font-semibold text-base">
        {title}
      </h2>
      <p className="mt-2 text-muted">{body}</p>
      <div className="mt-5 flex justify-end gap-2">
        <Button tone="secondary" onClick={() => dialog.current?.close()}>
          {t('cancel')}
        </Button>
        <Button tone={isHarmless ? 'primary' : 'danger'} onClick={goAhead}>
          {confirm}
        </Button>
      </div>
    </dialog>
  );
}
