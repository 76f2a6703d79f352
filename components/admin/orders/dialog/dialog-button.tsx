'use client';

import clsx from 'clsx';
import { X } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { createContext, type ReactNode, startTransition, use, useEffect, useId, useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { IconButton } from '@/components/admin/icon-button';
import { linkClass } from '@/components/admin/links';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { Button } from '@/components/ui/button';
import type { FormState } from '@/lib/web/form-state';

export type FormAction = (previous: FormState, data: FormData) => Promise<FormState>;

export interface DialogLook {
  /** `link` suits a small edit beside a heading, and `danger` whatever cannot be undone. */
  look?: 'primary' | 'secondary' | 'danger' | 'link';
}

interface DialogProps extends DialogLook {
  title: string;
  /** Says what will happen. */
  intro?: string;
  children: ReactNode;
}

const TellDialog = createContext((_status: FormState['status']) => {});

/** Has the dialog around a form close once the form's action has succeeded. */
export function useClosingAction(action: FormAction): FormAction {
  const tell = use(TellDialog);
  return async (previous, data) => {
    const answer = await action(previous, data);
    // As a transition, it waits for the page behind the dialog to be up to date.
    startTransition(() => tell(answer.status));
    return answer;
  };
}

/** Opens a form over the page. The form starts afresh each time. */
export function DialogButton({ label, ...dialog }: DialogProps & { label: string }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const opener = { disabled: !useIsHydrated(), onClick: () => setOpen(true), 'aria-haspopup': 'dialog' } as const;
  const { look, title } = dialog;
  return (
    <>
      {look === 'link' ? (
        <button {...opener} type="button" aria-label={title} className={clsx(linkClass, '-m-2 shrink-0 p-2')}>
          {label}
        </button>
      ) : (
        <Button {...opener} tone={look === 'primary' ? 'primary' : 'secondary'} size="small" className="shrink-0">
          <span className={clsx(look === 'danger' && 'text-danger')}>{label}</span>
        </Button>
      )}
      {isOpen && <FormDialog {...dialog} onClose={() => setOpen(false)} />}
    </>
  );
}

function FormDialog({ title, intro, look, onClose, children }: DialogProps & { onClose(): void }): ReactNode {
  const t = useTranslations('admin.orders');
  const id = useId();
  const router = useRouter();
  const dialog = useRef<HTMLDialogElement>(null);
  const [status, setStatus] = useState<FormState['status']>('idle');

  useEffect(() => {
    dialog.current?.showModal();
    dialog.current?.querySelector<HTMLElement>('form :is(input, select, textarea)')?.focus();
  }, []);

  useEffect(() => {
    if (status === 'done') dialog.current?.close();
  }, [status]);

  function leave(): void {
    // A refusal often means that a colleague or the gateway has changed the order.
    if (status === 'failed') router.refresh();
    onClose();
  }

  return (
    <dialog
      ref={dialog}
      onClose={leave}
      aria-labelledby={id}
      className={clsx(
        'm-auto w-[calc(100%-2rem)] max-w-lg rounded-card bg-page p-5 text-start font-normal text-ink text-sm shadow-xl backdrop:bg-black/40',
        look === 'danger' && '[&_[type=submit]]:bg-danger',
      )}
    >
      <header className="mb-4">
        <div className="flex items-start justify-between gap-4">
          <h2 id={id} className="wrap-anywhere font-semibold text-base">
            {title}
          </h2>
          <IconButton label={t('close')} icon={X} onClick={() => dialog.current?.close()} className="-me-2 -mt-1" />
        </div>
        {intro && <p className="wrap-anywhere text-muted">{intro}</p>}
      </header>
      <TellDialog value={setStatus}>{children}</TellDialog>
    </dialog>
  );
}
