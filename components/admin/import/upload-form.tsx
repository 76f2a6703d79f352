'use client';

import { clsx } from 'clsx';
import { FileSpreadsheet, Upload } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, type SyntheticEvent, useEffect, useId, useRef, useState } from 'react';
import { useTranslations } from 'use-intl';
import { upload } from '@/components/admin/upload';
import { Button } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { importLimits } from '@/lib/engine/transfer/limits';
import { ProgressBar } from './progress-bar';

export function UploadForm(): ReactNode {
  const t = useTranslations();
  const router = useRouter();
  const hintId = useId();
  const input = useRef<HTMLInputElement>(null);
  // Undefined until the page's script runs, without which nothing can be sent.
  const [file, setFile] = useState<File | null>();
  const [isDraggedOver, setDraggedOver] = useState(false);
  const [percent, setPercent] = useState<number | null>(null);
  const [refusal, setRefusal] = useState('');
  const isSending = percent !== null;
  const Icon = file ? FileSpreadsheet : Upload;

  useEffect(() => setFile(input.current?.files?.[0] ?? null), []);

  async function send(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (!file) return setRefusal(t('import.screen.noFile'));
    setRefusal('');
    setPercent(0);
    const result = await upload<{ id: string }>(file, {
      path: `/admin/imports?${new URLSearchParams({ dryRun: 'true', name: file.name })}`,
      maxMegabytes: importLimits.megabytes,
      t,
      onProgress: setPercent,
    });
    if (result.ok) return router.push(`/admin/import/${result.answer.id}`);
    setRefusal(result.message);
    setPercent(null);
  }

  return (
    <form onSubmit={send} className="space-y-4">
      {refusal && <Notice tone="danger">{refusal}</Notice>}
      <div
        className={clsx(
          'relative flex flex-col items-center gap-1 rounded-card border border-dashed px-4 py-9 text-center transition',
          'outline-accent hover:bg-surface has-focus-visible:outline-2',
          isDraggedOver ? 'border-accent bg-surface' : 'border-edge',
        )}
      >
        <Icon aria-hidden className={clsx('mb-1 size-6', file ? 'text-accent' : 'text-muted')} />
        <p className="wrap-anywhere font-medium">{file?.name ?? t('import.screen.choose')}</p>
        <p id={hintId} className="text-muted">
          {file
            ? t('import.screen.chooseAnother')
            : t('import.screen.fileKinds', { megabytes: importLimits.megabytes })}
        </p>
        {/* It covers the whole box unseen, so the browser itself takes the click or the drop. */}
        <input
          ref={input}
          type="file"
          aria-label={t('import.screen.file')}
          aria-describedby={hintId}
          disabled={isSending}
          className="absolute inset-0 size-full cursor-pointer opacity-0"
          onChange={(event) => {
            setFile(event.target.files?.[0] ?? null);
            setRefusal('');
          }}
          onDragEnter={() => setDraggedOver(true)}
          onDragLeave={() => setDraggedOver(false)}
          onDrop={() => setDraggedOver(false)}
        />
      </div>
      {isSending && <ProgressBar label={t('admin.upload.progress', { file: file?.name ?? '' })} percent={percent} />}
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="text-muted">{t('import.screen.harmless')}</p>
        <Button type="submit" disabled={isSending || file === undefined} className="max-sm:w-full">
          {t('import.screen.submit')}
        </Button>
      </div>
    </form>
  );
}
