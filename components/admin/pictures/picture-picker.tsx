'use client';

import { ImagePlus } from 'lucide-react';
import { type ReactNode, use, useId, useState } from 'react';
import { useTranslations } from 'use-intl';
import { CountUploads } from '@/components/admin/form/form-frame';
import { upload } from '@/components/admin/upload';
import { useIsHydrated } from '@/components/admin/use-is-hydrated';
import { MAX_IMAGE_MEGABYTES } from '@/lib/platform/files/image-urls';

interface PicturePickerProps {
  label: string;
  multiple?: boolean;
  onUploaded(key: string): void;
}

/** A place to click or to drop files on. They are sent one by one, so they arrive in the order chosen. */
export function PicturePicker({ label, multiple, onUploaded }: PicturePickerProps): ReactNode {
  const t = useTranslations();
  const id = useId();
  const countUploads = use(CountUploads);
  const isHydrated = useIsHydrated();
  const [sending, setSending] = useState<{ file: string; percent: number }>();
  const [refusals, setRefusals] = useState<string[]>([]);

  async function send(files: File[]): Promise<void> {
    countUploads(1);
    setRefusals([]);
    for (const file of files) {
      const onProgress = (percent: number): void => setSending({ file: file.name, percent });
      onProgress(0);
      const result = await upload<{ key: string }>(file, {
        path: '/admin/images',
        maxMegabytes: MAX_IMAGE_MEGABYTES,
        t,
        onProgress,
      });
      if (result.ok) onUploaded(result.answer.key);
      else setRefusals((before) => [...before, t('admin.upload.refused', { file: file.name, reason: result.message })]);
    }
    setSending(undefined);
    countUploads(-1);
  }

  return (
    <div className="min-w-0 grow">
      <div className="relative flex min-h-24 flex-col items-center justify-center gap-1 rounded-control border border-edge border-dashed p-3 text-center outline-accent hover:bg-surface has-focus-visible:outline-2">
        <label htmlFor={id} className="flex items-center gap-2 font-medium">
          <ImagePlus aria-hidden className="size-4" />
          {label}
        </label>
        {sending ? (
          <progress aria-label={t('admin.upload.progress', { file: sending.file })} max={100} value={sending.percent} />
        ) : (
          <p className="text-muted text-xs">{t('admin.pictures.hint', { megabytes: MAX_IMAGE_MEGABYTES })}</p>
        )}
        <input
          id={id}
          type="file"
          accept="image/*"
          multiple={multiple}
          disabled={!isHydrated || sending !== undefined}
          onChange={({ target }) => {
            send([...(target.files ?? [])]);
            // Lets the same file be chosen again.
            target.value = '';
          }}
          className="absolute inset-0 size-full cursor-pointer opacity-0 file:cursor-pointer"
        />
      </div>
      {refusals.length > 0 && (
        <p role="alert" className="wrap-anywhere mt-1.5 whitespace-pre-line text-danger">
          {refusals.join('\n')}
        </p>
      )}
    </div>
  );
}
