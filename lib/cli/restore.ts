import { statSync } from 'node:fs';
import { databaseAddress } from '@/lib/engine/mall/own-database';
import { backedUpFiles } from '@/lib/engine/transfer/backup/backed-up-files';
import { type Backup, withBackup } from '@/lib/engine/transfer/backup/open-backup';
import { restoreMall } from '@/lib/engine/transfer/backup/restore-mall';
import { notesOn, type Restored } from '@/lib/engine/transfer/backup/restored';
import { dataPath, environment, SetupError } from '@/lib/platform/config/environment';
import { secrets } from '@/lib/platform/config/secrets';
import { databaseUrl } from '@/lib/platform/db/connections';
import { probeStorage } from '@/lib/platform/files/probe';
import { hasFile, keyInBucket, withLocalFile } from '@/lib/platform/files/storage';
import { DEFAULT_LANGUAGE, translatorFor } from '@/lib/platform/i18n/messages';
import { claimDataFolder } from './data-folder';
import { embeddedCluster, openDatabase } from './database';
import { interruptible } from './interruptible';
import { Lifetime } from './lifetime';
import { answer, remark, UsageError } from './output';
import { step, withProgressBar } from './progress';
import { restoreRunningMall } from './restore-running-mall';
import { typedPath } from './typed-path';

interface Flags {
  overwrite?: boolean;
  check?: boolean;
  storeDatabase?: string[];
}

export async function restore(given: string, flags: Flags): Promise<void> {
  const lifetime = new Lifetime();
  const work = (file: string): Promise<void> =>
    withProgressBar('Checking the backup', (onProgress) =>
      withBackup(file, { onProgress }, async (backup) => {
        if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
        const contents = contentsOf(backup);
        if (flags.check) return answer({ ...contents, restored: false }, summaryOf(contents));
        remark(summaryOf(contents));
        const isRunning = !(await claimDataFolder(lifetime, backup.keys));
        if (isRunning) requireWishToReplace(flags);
        const restored = isRunning
          ? await restoreRunningMall(file, lifetime)
          : await restoreChecked(backup, flags, lifetime);
        const notes = notesOn(restored, translatorFor(DEFAULT_LANGUAGE));
        const next = isRunning ? 'It is starting again.' : 'Start it with the same settings.';
        await answer({ ...contents, restored: true, notes }, [...notes, `The mall is restored. ${next}`].join('\n'));
      }),
    );
  await lifetime.during(() => withGivenFile(given, work));
}

/** A path, or the `s3://` address of a backup in the mall's own bucket. */
async function withGivenFile(given: string, work: (file: string) => Promise<void>): Promise<void> {
  const key = keyInBucket(given);
  if (key && (await hasFile(key))) return withLocalFile(key, work);
  if (given.startsWith('s3://')) throw new SetupError(`There is no file ${given} in the bucket of GALLERIA_S3_BUCKET.`);
  const file = typedPath(given);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new SetupError(`There is no file ${file}.`);
  return work(file);
}

function requireWishToReplace({ overwrite, storeDatabase }: Flags): void {
  const running = `Galleria is running on ${dataPath()}`;
  if (!overwrite)
    throw new SetupError(`${running}. Restore into another folder, or add --overwrite to replace that mall.`);
  if (storeDatabase) throw new SetupError(`${running}; stop it first, or leave out --store-database.`);
}

async function restoreChecked(backup: Backup, flags: Flags, lifetime: Lifetime): Promise<Restored> {
  const { overwrite = false, storeDatabase = [] } = flags;
  const storeDatabases = addressesBySlug(storeDatabase, backup);
  if (environment().GALLERIA_S3_BUCKET) {
    const place = await probeStorage();
    if (!overwrite && (await backedUpFiles()).length > 0)
      throw new SetupError(
        `${place} holds a mall's files. Set GALLERIA_S3_BUCKET to an empty place, or add --overwrite.`,
      );
  }
  // Another key may be that of a mall whose database is not the one named now.
  if (!overwrite && (secrets().sealing !== backup.keys.sealing || (await backedUpFiles()).length > 0)) {
    throw new SetupError(
      `The data folder ${dataPath()} holds a mall. Set GALLERIA_DATA_DIR to a new folder, or add --overwrite.`,
    );
  }

  const cluster = environment().DATABASE_URL ? undefined : embeddedCluster();
  await cluster?.discardIfNeverUsed();
  await step('Starting the database', () => openDatabase(lifetime, { holdsFolder: true }));
  return interruptible(lifetime, async (signal) => {
    const options = { url: databaseUrl(), overwrite, storeDatabases, ownsServer: cluster !== undefined, signal };
    const restored = await withProgressBar('Restoring', (onProgress) =>
      restoreMall(backup, { ...options, onProgress }),
    );
    cluster?.markAsUsed();
    return restored;
  });
}

function addressesBySlug(pairs: string[], { manifest }: Backup): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, slug = '', address] = /^([^=]*)=(.*)$/.exec(pair) ?? [];
      const url = databaseAddress.safeParse(address).data;
      if (!url) throw new UsageError('--store-database must look like slug=postgres://user:password@host/database.');
      if (!manifest.stores.some((store) => store.slug === slug))
        throw new SetupError(`The backup has no store ${slug} with a database of its own.`);
      return [slug, url];
    }),
  );
}

interface Contents {
  takenAt: string;
  counts: Record<string, number>;
}

function contentsOf({ manifest: { main, stores, files } }: Backup): Contents {
  const databases = [main, ...stores];
  const rows = databases.flatMap(({ tables }) => tables).reduce((sum, table) => sum + table.rows, 0);
  const jobs = databases.reduce((sum, database) => sum + database.jobs, 0);
  return { takenAt: main.takenAt, counts: { databases: databases.length, rows, files, jobs } };
}

function summaryOf({ takenAt, counts }: Contents): string {
  const figures = Object.entries(counts).map(([what, count]) => `${what}: ${count}`);
  return `The backup of ${takenAt.slice(0, 16).replace('T', ' ')} UTC is whole (${figures.join(', ')}).`;
}
