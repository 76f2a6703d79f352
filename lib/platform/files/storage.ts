import { buffer } from 'node:stream/consumers';
import { dataPath, environment } from '@/lib/platform/config/environment';
import { processWide } from '@/lib/platform/process-wide';
import { folderShelving } from './folder-shelving';
import type { Content, Shelving, StoredFile } from './shelving';

export { writeWhole } from './folder-shelving';
export type { StoredFile };

/** The bucket's client is large, and is loaded only by a mall that has one. */
function shelving(): Promise<Shelving> {
  return processWide('shelving', async () => {
    if (!environment().GALLERIA_S3_BUCKET) return folderShelving;
    const { BucketShelving } = await import('./bucket-shelving');
    return new BucketShelving(environment());
  });
}

/** A reader sees the whole file or none of it. */
export const saveFile = async (key: string, content: Content): Promise<void> => (await shelving()).save(key, content);

export const isDraft = (key: string): boolean => /\.[0-9a-f-]{36}$/.test(key);

/** Holds a bounded part in memory at a time, and answers with the size. */
export async function saveStream(key: string, content: AsyncIterable<Uint8Array>): Promise<number> {
  let bytes = 0;
  async function* counted(): AsyncIterable<Uint8Array> {
    for await (const chunk of content) {
      bytes += chunk.length;
      yield chunk;
    }
  }
  await saveFile(key, counted());
  return bytes;
}

export async function loadFile(key: string): Promise<Buffer<ArrayBuffer> | null> {
  const chunks = await (await shelving()).open(key);
  return chunks && buffer(chunks);
}

/** Reads only as fast as it is read. The file stays open until the stream ends or is cancelled. */
export async function streamFile(key: string): Promise<ReadableStream<Uint8Array> | null> {
  const chunks = await (await shelving()).open(key);
  if (!chunks) return null;
  const reading = chunks[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await reading.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    cancel: () => void chunks.destroy(),
  });
}

/** For a reader that must jump about in a file, or read it twice. A bucket's is copied to the scratch folder. */
export const withLocalFile = async <T>(key: string, work: (path: string) => Promise<T>): Promise<T> =>
  (await shelving()).withLocalFile(key, work);

/** Where the operator finds a file. */
export function placeOfFile(key: string): string {
  const { GALLERIA_S3_BUCKET } = environment();
  return GALLERIA_S3_BUCKET ? `s3://${GALLERIA_S3_BUCKET}/${key}` : dataPath('files', key);
}

/** The key of a place that `placeOfFile` gave in a bucket. */
export const keyInBucket = (place: string): string | undefined =>
  place.startsWith('s3://') && place.startsWith(placeOfFile('')) ? place.slice(placeOfFile('').length) : undefined;

export const storageIdentity = async (): Promise<string> => (await shelving()).identity();

/** The files in a folder and below it, by key. `isWanted` is asked of folders too. */
export const listFiles = async (folder: string, isWanted: (key: string) => boolean): Promise<StoredFile[]> =>
  (await shelving()).list(folder, isWanted);

export const fileSize = async (key: string): Promise<number | null> => (await shelving()).size(key);

export const hasFile = async (key: string): Promise<boolean> => (await fileSize(key)) !== null;

export const deleteFile = async (key: string): Promise<void> => (await shelving()).delete(key);

/** At its new place, it counts as written `now`; in a bucket, by the bucket's clock. */
export const moveFile = async (from: string, to: string, now: Date): Promise<void> =>
  (await shelving()).move(from, to, now);

/** The names of a folder's files that were last written before a time. */
export async function filesBefore(folder: string, before: Date): Promise<string[]> {
  const files = await (await shelving()).list(folder, () => true);
  return files.filter(({ writtenAt }) => writtenAt < before).map(({ key }) => key.slice(folder.length + 1));
}

export async function deleteFilesBefore(folder: string, before: Date): Promise<void> {
  for (const name of await filesBefore(folder, before)) await deleteFile(`${folder}/${name}`);
}

const BRIEF = '.brief';

/** Marks a file for `sweepBriefFiles`, as of now. */
export const keepBriefly = (key: string): Promise<void> => saveFile(key + BRIEF, new Uint8Array());

/** Deletes a folder's files that were last marked before a time. */
export async function sweepBriefFiles(folder: string, before: Date): Promise<void> {
  for (const mark of (await filesBefore(folder, before)).filter((name) => name.endsWith(BRIEF))) {
    await deleteFile(`${folder}/${mark.slice(0, -BRIEF.length)}`);
    await deleteFile(`${folder}/${mark}`);
  }
}
