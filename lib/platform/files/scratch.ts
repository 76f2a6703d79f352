import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { dataPath } from '@/lib/platform/config/environment';

/** A folder for one piece of work. It is in the data folder, since the system's own is often held in memory. */
export async function withScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  await mkdir(dataPath('scratch'), { recursive: true, mode: 0o700 });
  const folder = await mkdtemp(dataPath('scratch', 'work-'));
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
