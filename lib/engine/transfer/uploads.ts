import { randomUUID } from 'node:crypto';
import { saveFile } from '@/lib/platform/files/storage';

export const uploadKey = (upload: string): string => `imports/${upload}`;

/** An import's file is kept, so that a dry run can be repeated and confirmed. */
export async function keepUpload(file: AsyncIterable<Uint8Array> | Uint8Array): Promise<string> {
  const upload = randomUUID();
  await saveFile(uploadKey(upload), file);
  return upload;
}
