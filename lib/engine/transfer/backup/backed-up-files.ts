import { isRemadeImage } from '@/lib/platform/files/images';
import { isDraft, listFiles, type StoredFile } from '@/lib/platform/files/storage';

export const BACKUP_FOLDER = 'backups';

/** Any other folder is backed up, so that a new one cannot be forgotten. */
const LEFT_OUT = [BACKUP_FOLDER, 'imports'];

/** A restore takes no other key from a file either, so none leads out of the storage. */
export function belongsInBackup(key: string): boolean {
  const parts = key.split('/');
  const isPlain = parts.every((part) => /^[^.\\\p{Cc}][^\\\p{Cc}]*$/u.test(part));
  return isPlain && !LEFT_OUT.includes(parts[0] ?? '') && !isDraft(key) && !isRemadeImage(key);
}

export const backedUpFiles = (): Promise<StoredFile[]> => listFiles('', belongsInBackup);
