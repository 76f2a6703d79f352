import { randomUUID } from 'node:crypto';
import { mkdir, open, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { dataPath } from '@/lib/platform/config/environment';
import type { Content, Shelving } from './shelving';

const CHUNK_BYTES = 256 * 1024;
const IDENTITY = '.identity';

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

/** To any path, under a draft's name until it is whole. Only its owner can read it. */
export async function writeWhole(target: string, content: Content): Promise<void> {
  const draft = `${target}.${randomUUID()}`;
  try {
    await writeFile(draft, content, { flush: true, mode: 0o600 });
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true });
    throw error;
  }
}

export const folderShelving: Shelving = {
  save: async (key, content) => writeWhole(await makeRoomFor(key), content),

  async open(key) {
    const file = await open(locate(key)).catch(nullIfMissing);
    return file?.createReadStream({ highWaterMark: CHUNK_BYTES }) ?? null;
  },

  withLocalFile: (key, work) => work(locate(key)),

  size: async (key) => (await stat(locate(key)).catch(nullIfMissing))?.size ?? null,

  delete: (key) => rm(locate(key), { force: true }),

  async move(from, to, now) {
    await utimes(locate(from), now, now);
    await rename(locate(from), await makeRoomFor(to));
  },

  async list(folder, isWanted) {
    const names = (await readdir(locate(folder)).catch(nullIfMissing)) ?? [];
    const keys = names.sort().map((name) => path.posix.join(folder, name));
    const found: Awaited<ReturnType<Shelving['list']>>[] = [];
    for (const key of keys.filter(isWanted)) {
      const info = await stat(locate(key)).catch(nullIfMissing);
      if (info?.isDirectory()) found.push(await folderShelving.list(key, isWanted));
      else if (info) found.push([{ key, bytes: info.size, writtenAt: info.mtime }]);
    }
    return found.flat();
  },

  /** A path would not do: containers can mount one folder at different places, and two at the same. */
  async identity() {
    const file = await makeRoomFor(IDENTITY);
    await writeFile(file, randomUUID(), { flag: 'wx' }).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'EEXIST') throw error;
    });
    // Its writer may be just about to fill it.
    return (await readFile(file, 'utf8')) || (await sleep(200).then(() => readFile(file, 'utf8')));
  },
};
