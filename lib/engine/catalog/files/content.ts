import { randomUUID } from 'node:crypto';
import { deleteFile, fileSize, saveStream, streamFile } from '@/lib/platform/files/storage';
import type { FileStream } from '@/lib/platform/files/stream';
import { log } from '@/lib/platform/log';
import { invalidField, Problem } from '@/lib/platform/operations/problem';

/** No route serves this folder, and no answer names a key in it. */
export const CONTENT_FOLDER = 'downloads';

export interface Content {
  contentKey: string;
  bytes: number;
}

export const placeOf = (contentKey: string): string => `${CONTENT_FOLDER}/${contentKey}`;

/** Content never changes under its key, so products, their copies and orders can all share it. */
export async function receiveContent<T>(
  file: AsyncIterable<Uint8Array>,
  keep: (content: Content) => Promise<T>,
): Promise<T> {
  const contentKey = randomUUID();
  const bytes = await saveStream(placeOf(contentKey), file);
  try {
    if (bytes === 0) throw invalidField('file', 'emptyFile');
    return await keep({ contentKey, bytes });
  } catch (error) {
    // After any other failure the row may have been committed, so the content is left to the sweep.
    if (error instanceof Problem) await deleteFile(placeOf(contentKey));
    throw error;
  }
}

function missingContent(contentKey: string): Problem {
  log.error({ contentKey }, 'A download is missing from the files');
  return new Problem('unavailable', { reason: 'refusals.fileMissing' });
}

/** `admit` has the last word, once the file is open and before a byte of it is sent. */
export async function offerContent(
  file: { name: string; contentKey: string; mediaType: string; isInline: boolean },
  admit?: () => Promise<void>,
): Promise<FileStream> {
  const { name, contentKey, mediaType, isInline } = file;
  const bytes = await fileSize(placeOf(contentKey));
  if (bytes === null) throw missingContent(contentKey);

  async function open(): Promise<ReadableStream<Uint8Array>> {
    const content = await streamFile(placeOf(contentKey));
    if (!content) throw missingContent(contentKey);
    await admit?.().catch(async (error: unknown) => {
      await content.cancel();
      throw error;
    });
    return content;
  }
  return { filename: name, type: mediaType, bytes, isInline, open };
}
