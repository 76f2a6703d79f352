'use client';

import { Upload } from 'lucide-react';
import { type ReactNode, useId } from 'react';
import { useTranslations } from 'use-intl';
import { LeaveGuard } from '@/components/admin/form/leave-guard';
import { ProgressBar } from '@/components/admin/import/progress-bar';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import { fileLimits } from '@/lib/engine/catalog/files/limits';
import { useFileUpload } from './use-file-upload';

function Outcome({ progress, refusals }: ReturnType<typeof useFileUpload>): ReactNode {
  return (
    <>
      {progress && (
        <>
          <ProgressBar {...progress} />
          <LeaveGuard />
        </>
      )}
      {refusals.map((refusal) => (
        <Notice key={refusal} tone="danger">
          {refusal}
        </Notice>
      ))}
    </>
  );
}

export function AddFiles({ path }: { path: string }): ReactNode {
  const t = useTranslations('admin.files');
  const hintId = useId();
  const uploading = useFileUpload(path);
  return (
    <div className="space-y-3">
      <div className="relative flex flex-col items-center gap-1 rounded-card border border-edge border-dashed px-4 py-6 text-center outline-accent transition hover:bg-surface has-focus-visible:outline-2">
        <Upload aria-hidden className="mb-1 size-5 text-muted" />
        <p className="font-medium">{t('choose')}</p>
        <p id={hintId} className="text-muted">
          {t('chooseHint', { gigabytes: fileLimits.megabytes / 1024 })}
        </p>
        {/* It covers the whole box unseen, so the browser itself takes the click or the drop. */}
        <input
          type="file"
          multiple
          aria-label={t('add')}
          aria-describedby={hintId}
          disabled={!useIsHydrated() || uploading.progress !== null}
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onChange={({ target }) => uploading.send(target)}
        />
      </div>
      <Outcome {...uploading} />
    </div>
  );
}

/** For a wrapping row, whose whole width its progress takes. */
export function ReplaceFile({ path, name }: { path: string; name: string }): ReactNode {
  const t = useTranslations('admin.files');
  const uploading = useFileUpload(path);
  const className = 'cursor-pointer outline-accent has-disabled:opacity-50 has-focus-visible:outline-2';
  return (
    <>
      <label className={buttonClass({ tone: 'secondary', size: 'small', className })}>
        {t('replace')}
        <input
          type="file"
          aria-label={t('replaceFile', { name })}
          disabled={!useIsHydrated() || uploading.progress !== null}
          className="sr-only"
          onChange={({ target }) => uploading.send(target)}
        />
      </label>
      <div className="order-last w-full empty:hidden">
        <Outcome {...uploading} />
        {uploading.sent > 0 && <Notice tone="success">{t('replaced')}</Notice>}
      </div>
    </>
  );
}
