import { buffer } from 'node:stream/consumers';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { MAX_IMAGE_MEGABYTES } from '@/lib/platform/files/image-urls';
import { saveImage } from '@/lib/platform/files/images';
import { Problem } from '@/lib/platform/operations/problem';

/**
 * The key of a category's picture or a manufacturer's logo from the import's zip. A dry run converts it too, so that
 * it reports the same: the file is kept under its content's hash, where nothing points to it.
 */
export async function pictureFromZip(run: ImportRun, name: string | undefined, row: number): Promise<string | null> {
  if (!name || !run.pictures) return null;
  const entry = run.pictures(name);
  try {
    if (entry && entry.bytes <= MAX_IMAGE_MEGABYTES * 1024 * 1024) return await saveImage(await buffer(entry.read()));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
  run.findings.warnOnce(row, 'pictureNotInZip', { value: name });
  return null;
}
