import { createHash } from 'node:crypto';
import { secrets } from '@/lib/platform/config/secrets';
import { databaseUrl, OWN_DATABASE_PREFIX } from '@/lib/platform/db/connections';
import { streamFile } from '@/lib/platform/files/storage';
import { type FileToZip, zipOf } from '@/lib/platform/files/zip';
import { backedUpFiles } from './backed-up-files';
import { connect, type Session } from './connection';
import { dumpDatabase } from './dump-database';
import { asProblem } from './faults';
import {
  CHECKSUMS,
  checksumLine,
  FILES,
  FORMAT,
  FORMAT_VERSION,
  KEYS,
  MANIFEST,
  type Manifest,
  type StoreDatabase,
} from './manifest';
import { type OnProgress, type Progress, progressOf } from './progress';

export interface BackupOptions {
  /** The main database is read as of this snapshot, which another transaction has exported. */
  snapshot?: string;
  onProgress?: OnProgress;
  /** Hears of each deleted store whose own database is gone. */
  onLeftOut?(slug: string): void;
  signal?: AbortSignal;
}

interface OwnDatabase {
  storeId: string;
  slug: string;
  database: string;
  isDeleted: boolean;
}

// Where the progress bar stands after each part.
const MAIN_DONE = 40;
const STORES_DONE = 60;

/** The bytes of a backup of the whole mall, made as fast as they are read. */
export async function* backupContent({ signal, ...options }: BackupOptions = {}): AsyncIterable<Uint8Array> {
  for await (const chunk of zipOf(withChecksums(entries(options)))) {
    signal?.throwIfAborted();
    yield chunk;
  }
}

async function* entries({ snapshot, onProgress, onLeftOut }: BackupOptions): AsyncIterable<FileToZip> {
  const progress = progressOf(onProgress);
  const { main, owners } = yield* mainEntries(snapshot, progress.between(0, MAIN_DONE));
  const stores: StoreDatabase[] = [];
  const ofStores = progress.between(MAIN_DONE, STORES_DONE);
  for (const [index, owner] of owners.entries()) {
    const dumped = yield* storeEntries(owner, (share) => ofStores((index + share) / owners.length));
    if (dumped) stores.push(dumped);
    else onLeftOut?.(owner.slug);
  }
  // A file is saved before its row and never changes, so a list made after the snapshots has all that they need.
  const files = yield* fileEntries(progress.between(STORES_DONE, 100));

  const { cookies, sealing } = secrets();
  const manifest: Manifest = { format: FORMAT, version: FORMAT_VERSION, main, stores, files };
  yield { name: KEYS, content: [JSON.stringify({ cookies, sealing })] };
  yield { name: MANIFEST, content: [JSON.stringify(manifest, null, 1)] };
}

async function* mainEntries(
  snapshot: string | undefined,
  onProgress: Progress,
): AsyncGenerator<FileToZip, { main: Manifest['main']; owners: OwnDatabase[] }> {
  const explain = (error: unknown): Error => asProblem(error, 'mainUnread');
  let session: Session | undefined;
  try {
    session = await connect(databaseUrl(), 'backup');
    const main = yield* dumpDatabase(session.sql, { storeId: null, snapshot, onProgress, explain });
    const owners = await session.sql<OwnDatabase[]>`
      select id as "storeId", slug, database, status = 'deleted' as "isDeleted"
      from stores where database is not null order by slug`;
    return { main, owners };
  } catch (error) {
    throw explain(error);
  } finally {
    await session?.close();
  }
}

async function* storeEntries(
  { storeId, slug, database, isDeleted }: OwnDatabase,
  onProgress: Progress,
): AsyncGenerator<FileToZip, StoreDatabase | null> {
  const explain = (error: unknown): Error => asProblem(error, 'storeUnread', { store: slug });
  let session: Session | undefined;
  try {
    session = await connect(databaseUrl(database), 'backup');
    const dumped = yield* dumpDatabase(session.sql, { storeId, onProgress, explain });
    return { storeId, slug, wasElsewhere: !database.startsWith(OWN_DATABASE_PREFIX), ...dumped };
  } catch (error) {
    if (isDeleted && !session) return null;
    throw explain(error);
  } finally {
    await session?.close();
  }
}

async function* fileEntries(onProgress: Progress): AsyncGenerator<FileToZip, number> {
  const files = await backedUpFiles();
  const allBytes = files.reduce((sum, { bytes }) => sum + bytes, 1);
  let [count, doneBytes] = [0, 0];
  for (const { key, bytes } of files) {
    const content = await streamFile(key);
    // Swept away meanwhile, since nothing needed it.
    if (!content) continue;
    yield { name: FILES + key, content, isPacked: true };
    count += 1;
    doneBytes += bytes;
    await onProgress(doneBytes / allBytes);
  }
  return count;
}

async function* withChecksums(files: AsyncIterable<FileToZip>): AsyncIterable<FileToZip> {
  const lines: string[] = [];
  async function* summed({ name, content }: FileToZip): AsyncIterable<Uint8Array | string> {
    const hash = createHash('sha256');
    for await (const chunk of content) {
      hash.update(chunk);
      yield chunk;
    }
    lines.push(checksumLine(hash.digest('hex'), name));
  }
  for await (const file of files) yield { ...file, content: summed(file) };
  yield { name: CHECKSUMS, content: [lines.join('')] };
}
