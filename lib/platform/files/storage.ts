import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { dataPath } from '@/lib/platform/config/environment';

const CHUNK_BYTES = 256 * 1024;

// Keys are made by the engine, never taken from a user's file name.
const locate = (key: string): string => dataPath('files', key);

function nullIfMissing(error: NodeJS.ErrnoException): null {
  if (error.code === 'ENOENT') return null;
  throw error;
}

async function makeRoomFor(key: string): Promise<string> {
  const target = locate(key);
  await mkdir(path.dirname(target), { recursive: true, mode: 0o700 });
  return target;
}

/** A reader sees the whole file or none of it. */
export async function saveFile(key: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
  await writeWhole(await makeRoomFor(key), content);
}

export const isDraft = (key: string): boolean => /\.[0-9a-f-]{36}$/.test(key);

/** To any path, under a draft's name until it is whole. Only its owner can read it. */
export async function writeWhole(target: string, content: Uint8Array | AsyncIterable<Uint8Array>): Promise<void> {
  const draft = `${target}.${randomUUID()}`;
  try {
    await writeFile(draft, content, { flush: true, mode: 0o600 });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

/** Holds one chunk in memory at a time, and answers with the size. */
export async function saveStream(key: string, content: AsyncIterable<Uint8Array>): Promise<number> {
  await saveFile(key, content);
  return (await stat(locate(key))).size;
}

export function loadFile(key: string): Promise<Buffer<ArrayBuffer> | null> {
  return readFile(locate(key)).catch(nullIfMissing);
}

/** Reads only as fast as it is read. The file stays open until the stream ends or is cancelled. */
export async function streamFile(key: string): Promise<ReadableStream<Uint8Array> | null> {
  const file = await open(locate(key)).catch(nullIfMissing);
  if (!file) return null;
  const chunks = file.createReadStream({ highWaterMark: CHUNK_BYTES });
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

/** For a reader that must jump about in a file, or read it twice. */
export const withLocalFile = <T>(key: string, work: (path: string) => Promise<T>): Promise<T> => work(locate(key));

/** Where the operator finds a file. */
export const placeOfFile = (key: string): string => locate(key);

export interface StoredFile {
  key: string;
  bytes: number;
}

/** The files in a folder and below it, by key. `isWanted` is asked of folders too. */
export async function listFiles(folder: string, isWanted: (key: string) => boolean): Promise<StoredFile[]> {
  const names = (await readdir(locate(folder)).catch(nullIfMissing)) ?? [];
  const keys = names.sort().map((name) => path.posix.join(folder, name));
  const found: StoredFile[][] = [];
  for (const key of keys.filter(isWanted)) {
    const info = await stat(locate(key)).catch(nullIfMissing);
    if (info) found.push(info.isDirectory() ? await listFiles(key, isWanted) : [{ key, bytes: info.size }]);
  }
  return found.flat();
}

export async function fileSize(key: string): Promise<number | null> {
  return (await stat(locate(key)).catch(nullIfMissing))?.size ?? null;
}

export const hasFile = async (key: string): Promise<boolean> => (await fileSize(key)) !== null;

export const deleteFile = (key: string): Promise<void> => rm(locate(key), { force: true });

/** At its new place, it counts as written `now`. */
export async function moveFile(from: string, to: string, now: Date): Promise<void> {
  await utimes(locate(from), now, now);
  await rename(locate(from), await makeRoomFor(to));
}

/** The names of a folder's files that were last written before a time. */
export async function filesBefore(folder: string, before: Date): Promise<string[]> {
  const names: string[] = [];
  for (const name of (await readdir(locate(folder)).catch(nullIfMissing)) ?? []) {
    const info = await stat(locate(`${folder}/${name}`)).catch(nullIfMissing);
    if (info && info.mtime < before) names.push(name);
  }
  return names;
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
