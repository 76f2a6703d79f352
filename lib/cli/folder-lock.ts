import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpathSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

const LEAVING = 'leaving';
const MOST_TRIES = 100;

export interface FolderLock {
  release(): void;
}

/** The system frees a listening socket when its process dies, which no lock file can promise. */
function socketFor(folder: string): { address: string; isFile: boolean } {
  const name = `galleria-${createHash('sha256').update(realpathSync(folder)).digest('hex').slice(0, 24)}`;
  if (process.platform === 'linux') return { address: `\0${name}`, isFile: false };
  return { address: path.join(tmpdir(), name), isFile: true };
}

/** Null when another process holds the folder. One that is on its way out is waited for. */
export async function lockFolder(folder: string, isLeaving: () => boolean): Promise<FolderLock | null> {
  const { address, isFile } = socketFor(folder);
  for (let tries = 0; tries < MOST_TRIES; tries += 1) {
    const server = createServer((asker) => asker.on('error', () => {}).end(isLeaving() ? LEAVING : 'staying'));
    try {
      await once(server.listen(address), 'listening');
      return { release: () => server.close() };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    }
    // A holder that was suspended with Ctrl-Z accepts the connection and never answers.
    const reply = await Promise.race([text(connect(address)).catch(() => ''), sleep(5000, 'silent')]);
    if (reply && reply !== LEAVING) return null;
    if (!reply && isFile) rmSync(address, { force: true });
    await sleep(200);
  }
  return null;
}
