import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { dataPath } from '@/lib/platform/config/environment';

// Keys are made by the engine, never taken from a user's file name.
const locate = (key: string): string => dataPath('files', key);

function nullIfMissing(error: NodeJS.ErrnoException): null {
  if (error.code === 'ENOENT') return null;
  throw error;
}

/** A reader sees the whole file or none of it. */
export async function saveFile(key: string, content: Uint8Array): Promise<void> {
  const target = locate(key);
  const draft = `${target}.${randomUUID()}`;
  await mkdir(path.dirname(target), { recursive: true, mode: 0o700 });
  await writeFile(draft, content, { flush: true });
  await rename(draft, target);
}

export function loadFile(key: string): Promise<Buffer<ArrayBuffer> | null> {
  return readFile(locate(key)).catch(nullIfMissing);
}

export async function hasFile(key: string): Promise<boolean> {
  return (await stat(locate(key)).catch(nullIfMissing)) !== null;
}

export async function deleteFilesBefore(folder: string, before: Date): Promise<void> {
  for (const name of (await readdir(locate(folder)).catch(nullIfMissing)) ?? []) {
    const file = locate(`${folder}/${name}`);
    const info = await stat(file).catch(nullIfMissing);
    if (info && info.mtime < before) await rm(file, { force: true });
  }
}
