// How a screen asks the `galleria start` command for a restore, and hears how it went. It is a file in the data folder,
// since the database is what is being replaced.
import { readFile } from 'node:fs/promises';
import { dataPath } from '@/lib/platform/config/environment';
import { writeWhole } from '@/lib/platform/files/storage';
import type { Fault } from './faults';
import type { Restored } from './restored';

export interface RestoreOrder {
  /** The backup's. */
  name: string;
  status: 'queued' | 'running' | 'done' | 'failed';
  askedAt: string;
  /** Who asked, and from where, for the restored mall's audit log. */
  staff: string;
  address?: string;
  fault?: Fault;
  restored?: Restored;
}

const file = (): string => dataPath('restore.json');

export function readRestoreOrder(): Promise<RestoreOrder | null> {
  return readFile(file(), 'utf8')
    .then(JSON.parse)
    .catch(() => null);
}

export const saveRestoreOrder = (order: RestoreOrder): Promise<void> =>
  writeWhole(file(), Buffer.from(JSON.stringify(order)));

export const isOpen = (order: RestoreOrder | null): order is RestoreOrder =>
  order?.status === 'queued' || order?.status === 'running';
