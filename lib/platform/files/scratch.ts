import { mkdir, mkdtemp, readdir, rm, stat } from 'node:fs/promises';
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

/** Deletes what killed processes have left. */
export async function sweepScratch(before: Date): Promise<void> {
  for (const name of await readdir(dataPath('scratch')).catch(() => [])) {
    const folder = dataPath('scratch', name);
    const info = await stat(folder).catch(() => null);
    if (info && info.mtime < before) await rm(folder, { recursive: true, force: true });
  }
}
