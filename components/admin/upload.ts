import type { Translator } from '@/lib/platform/i18n/messages';

export type UploadResult<Answer> = { ok: true; answer: Answer } | { ok: false; message: string };

interface UploadOptions {
  /** An operation's route, such as `/admin/images`. */
  path: string;
  maxMegabytes: number;
  /** From `useTranslations()`, with no namespace. */
  t: Translator;
  /** From 0 to 100. */
  onProgress?(percent: number): void;
}

/** Sends a file as a request's whole body, and never rejects. It uses XMLHttpRequest because fetch reports no progress. */
export async function upload<Answer>(
  file: File,
  { path, maxMegabytes, t, onProgress }: UploadOptions,
): Promise<UploadResult<Answer>> {
  if (file.size === 0) return { ok: false, message: t('admin.upload.empty') };
  if (file.size > maxMegabytes * 1024 * 1024) {
    return { ok: false, message: t('problems.too_large', { megabytes: maxMegabytes }) };
  }
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('POST', `/api/browser${path}`);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress?.(Math.round((100 * loaded) / total));
    request.onloadend = () => {
      const { status, response } = request;
      if (status >= 200 && status < 300 && response) return resolve({ ok: true, answer: response });
      resolve({ ok: false, message: response?.errors?.[0]?.message ?? response?.detail ?? t('admin.upload.offline') });
    };
    request.send(file);
  });
}
