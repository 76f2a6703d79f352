import { formatFileSize } from '@/lib/engine/catalog/files/file-size';
import { extensionOf } from '@/lib/engine/catalog/files/file-types';

/** Such as `PDF` and `2.4 MB`. */
export function fileFacts({ name, bytes }: { name: string; bytes: number }, language: string): string[] {
  return [extensionOf(name).toUpperCase(), formatFileSize(bytes, language)].filter(Boolean);
}
