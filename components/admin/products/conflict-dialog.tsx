'use client';

import { usePathname, useRouter } from 'next/navigation';
import { type ReactNode, startTransition, useEffect, useId, useRef } from 'react';
import { useTranslations } from 'use-intl';
import { Button } from '@/components/ui/button';
import type { Conflict } from './conflict';

interface ConflictDialogProps {
  conflict: Conflict;
  /** That of the form around it. */
  send(data: FormData): void;
}

/** Opens for each refusal. Closing it leaves the form as it was typed. */
export function ConflictDialog({ conflict, send }: ConflictDialogProps): ReactNode {
  const t = useTranslations('admin.conflict');
  const router = useRouter();
  const path = `/admin/products/${encodeURIComponent(conflict.slug)}/${usePathname().split('/').at(-1)}`;
  const id = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (conflict) dialog.current?.showModal();
  }, [conflict]);

  function saveAnyway(): void {
    const data = new FormData(dialog.current?.closest('form') ?? undefined);
    data.set('overrules', conflict.versionId);
    dialog.current?.close();
    startTransition(() => send(data));
  }
  function loadTheirs(): void {
    dialog.current?.close();
    if (path === location.pathname) router.refresh();
    else router.replace(path);
  }
  return (
    <dialog
      ref={dialog}
      aria-labelledby={id}
      className="m-auto! w-[calc(100%-2rem)] max-w-lg rounded-card bg-page p-5 text-ink shadow-xl backdrop:bg-black/40"
    >
      <h2 id={id} className="font-semibold text-base">
        {t('title')}
      </h2>
      <p className="wrap-anywhere mt-2">{conflict.message}</p>
      <p className="mt-2 text-muted">{t('choices')}</p>
      <div className="mt-5 flex flex-wrap justify-end gap-2 max-sm:*:grow">
        <Button tone="quiet" onClick={() => dialog.current?.close()}>
          {t('keepEditing')}
        </Button>
        <Button tone="secondary" onClick={loadTheirs}>
          {t('loadTheirs')}
        </Button>
        <Button onClick={saveAnyway}>{t('saveAnyway')}</Button>
      </div>
      <a href={path} target="_blank" rel="noopener" className="mt-4 inline-block text-accent text-xs hover:underline">
        {t('lookFirst')}
      </a>
    </dialog>
  );
}
