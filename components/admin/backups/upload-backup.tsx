'use client';

import { Upload } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { useTranslations } from 'use-intl';
import { LeaveGuard } from '@/components/admin/form/leave-guard';
import { ProgressBar } from '@/components/admin/import/progress-bar';
import { upload } from '@/components/admin/upload';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import { MOST_UPLOAD_MEGABYTES } from '@/lib/engine/transfer/backup/limits';

export function UploadBackup(): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const [percent, setPercent] = useState<number>();
  const [refusal, setRefusal] = useState<string>();

  async function send(input: HTMLInputElement): Promise<void> {
    const [file] = input.files ?? [];
    if (!file) return;
    // Or choosing the same file again would be no change.
    input.value = '';
    setRefusal(undefined);
    setPercent(0);
    const options = { path: '/admin/backup-uploads', maxMegabytes: MOST_UPLOAD_MEGABYTES, t, onProgress: setPercent };
    const result = await upload<{ name: string }>(file, options);
    setPercent(undefined);
    if (result.ok) router.push(`/admin/backups/${result.answer.name}`);
    else setRefusal(result.message);
  }

  const className = 'relative cursor-pointer outline-accent has-disabled:opacity-50 has-focus-visible:outline-2';
  return (
    <div className="space-y-3 border-line border-t px-4 py-3 sm:px-5">
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <p className="text-muted">{t('admin.backups.uploadHint')}</p>
        <label className={buttonClass({ tone: 'secondary', size: 'small', className })}>
          <Upload aria-hidden className="size-3.5" />
          {t('admin.backups.upload')}
          <input
            type="file"
            accept=".zip"
            disabled={!useIsHydrated() || percent !== undefined}
            className="sr-only"
            onChange={({ target }) => send(target)}
          />
        </label>
      </div>
      {percent !== undefined && (
        <>
          <ProgressBar label={t('admin.backups.uploading')} percent={percent} />
          <LeaveGuard />
        </>
      )}
      {refusal && <Notice tone="danger">{refusal}</Notice>}
    </div>
  );
}
