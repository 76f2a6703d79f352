import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { useTranslations } from 'use-intl';
import { upload } from '@/components/admin/upload';
import { fileLimits } from '@/lib/engine/catalog/files/limits';

interface FileUpload {
  /** Null while nothing is on its way. */
  progress: { label: string; percent: number } | null;
  refusals: string[];
  /** How many files the last choice has brought across. */
  sent: number;
  send(input: HTMLInputElement): Promise<void>;
}

/** Sends a file input's files one after another, and has the page drawn again after each. */
export function useFileUpload(path: string): FileUpload {
  const t = useTranslations();
  const router = useRouter();
  const [progress, setProgress] = useState<FileUpload['progress']>(null);
  const [refusals, setRefusals] = useState<string[]>([]);
  const [sent, setSent] = useState(0);

  async function send(input: HTMLInputElement): Promise<void> {
    const files = [...(input.files ?? [])];
    // Or choosing the same file again would be no change.
    input.value = '';
    setRefusals([]);
    setSent(0);
    for (const file of files) {
      const onProgress = (percent: number): void =>
        setProgress({ label: t('admin.upload.progress', { file: file.name }), percent });
      onProgress(0);
      const result = await upload(file, {
        path: `${path}?${new URLSearchParams({ name: file.name })}`,
        maxMegabytes: fileLimits.megabytes,
        t,
        onProgress,
      });
      if (result.ok) {
        setSent((count) => count + 1);
        router.refresh();
      } else setRefusals((earlier) => [...earlier, `${file.name}: ${result.message}`]);
    }
    setProgress(null);
  }
  return { progress, refusals, sent, send };
}
