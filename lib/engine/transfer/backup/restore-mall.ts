import { randomBytes } from 'node:crypto';
import { databaseBeside } from '@/lib/engine/mall/own-database';
import { seal } from '@/lib/platform/config/sealing';
import { stageKeys } from '@/lib/platform/config/secrets';
import { onlyRow } from '@/lib/platform/db/columns';
import { OWN_DATABASE_PREFIX } from '@/lib/platform/db/connections';
import { knownMigrations } from '@/lib/platform/db/migrate';
import { deleteFile, hasFile, saveFile } from '@/lib/platform/files/storage';
import { recordKeys } from '@/lib/platform/fleet/keys';
import { log } from '@/lib/platform/log';
import { type Connection, connect, quoted } from './connection';
import { causeOf, fault } from './faults';
import { loadDatabase } from './load-database';
import { type DumpedDatabase, FILES, type StoreDatabase } from './manifest';
import type { Backup } from './open-backup';
import { type OnProgress, type Progress, progressOf } from './progress';
import type { Restored } from './restored';
import { claimTarget, type Target } from './target';

// Where the progress bar stands after each part.
const FILES_DONE = 25;
const MAIN_DONE = 80;

export interface RestoreOptions {
  /** Of the main database. */
  url: string;
  overwrite: boolean;
  /** Addresses by store's slug. Any other store with a database of its own gets a new one beside the main one. */
  storeDatabases?: Record<string, string>;
  /** Nothing else lives on the server, so the databases of the stores that are replaced can be dropped. */
  ownsServer?: boolean;
  onProgress?: OnProgress;
  signal?: AbortSignal;
}

/**
 * Replaces what the database holds with the backup's mall. The main database's commit decides: until then files are
 * only added, and stores' databases are new ones that nothing names. No address in the backup is ever connected to.
 */
export async function restoreMall(backup: Backup, options: RestoreOptions): Promise<Restored> {
  const restore = new Restore(backup, options);
  const close = (): Promise<void> => restore.close();
  options.signal?.addEventListener('abort', close);
  try {
    return await restore.run();
  } catch (error) {
    await close();
    throw await restore.undo(error);
  } finally {
    options.signal?.removeEventListener('abort', close);
    await close();
  }
}

class Restore {
  private readonly targets: Target[] = [];
  private readonly addedFiles: string[] = [];
  private readonly newDatabases: string[] = [];
  private readonly strangers = new Set<string>();
  private readonly migrations = knownMigrations();
  private stage: 'checking' | 'loading' | 'committing' = 'checking';

  constructor(
    private readonly backup: Backup,
    private readonly options: RestoreOptions,
  ) {}

  async run(): Promise<Restored> {
    const { manifest, keys } = this.backup;
    const { url, storeDatabases = {}, onProgress } = this.options;
    const main = await this.claim(url);
    const given = new Map<StoreDatabase, { target: Target; address: string }>();
    for (const store of manifest.stores) {
      const address = Object.hasOwn(storeDatabases, store.slug) ? storeDatabases[store.slug] : undefined;
      if (address) given.set(store, { target: await this.claim(address), address });
    }
    const beside = manifest.stores.filter((store) => !given.has(store));
    await requireRightToCreate(main.sql, beside);

    this.stage = 'loading';
    const progress = progressOf(onProgress);
    await this.addFiles(progress.between(0, FILES_DONE));
    await this.load(main, manifest.main, null, progress.between(FILES_DONE, MAIN_DONE));
    await cutOffLeftOut(main.sql, manifest.stores);
    const ofStores = progress.between(MAIN_DONE, 100);
    for (const [index, store] of manifest.stores.entries()) {
      const ofStore: Progress = (share) => ofStores((index + share) / manifest.stores.length);
      const place = given.get(store);
      if (place) await this.load(place.target, store, store.storeId, ofStore);
      const database = place ? seal(place.address, keys.sealing) : await this.loadBeside(store, ofStore);
      await main.sql`update stores set database = ${database} where id = ${store.storeId}`;
    }

    await recordKeys(main.sql, keys);
    const takeKeys = stageKeys(keys);
    this.options.signal?.throwIfAborted();
    this.stage = 'committing';
    for (const { sql } of [...[...given.values()].map(({ target }) => target), main]) await sql`commit`;
    takeKeys();
    return {
      moved: beside.filter(({ wasElsewhere }) => wasElsewhere).map(({ slug }) => slug),
      strangers: [...this.strangers],
      leftovers: await this.clearReplaced(main),
    };
  }

  async close(): Promise<void> {
    // Once commits have begun, it is better to finish.
    if (this.stage === 'committing' && this.options.signal?.aborted) return;
    await Promise.all(this.targets.map((target) => target.close()));
  }

  /** Takes back what was done, and answers with the error to show. */
  async undo(error: unknown): Promise<unknown> {
    if (this.stage === 'checking') return error;
    // A commit whose answer was lost may have gone through, so all that it needs stays.
    if (this.stage === 'committing') return fault('unfinished', { cause: causeOf(error) });
    try {
      for (const key of this.addedFiles) await deleteFile(key);
      for (const name of this.newDatabases) await this.onServer((sql) => dropDatabase(sql, name));
    } catch (err) {
      log.warn({ err, databases: this.newDatabases }, 'Could not clear up after a restore that failed');
    }
    return this.options.signal?.aborted ? fault('interrupted') : fault('rolledBack', { cause: causeOf(error) });
  }

  private async claim(url: string): Promise<Target> {
    const target = await claimTarget(url, this.options);
    this.targets.push(target);
    return target;
  }

  /** A key always has the same content, so the mall that is being replaced loses nothing by this. */
  private async addFiles(onProgress: Progress): Promise<void> {
    const { files, entry } = this.backup;
    for (const [index, key] of files.entries()) {
      this.options.signal?.throwIfAborted();
      if (!(await hasFile(key))) this.addedFiles.push(key);
      await saveFile(key, entry(FILES + key).read());
      await onProgress(index / files.length);
    }
  }

  private async load(
    target: Target,
    dumped: DumpedDatabase,
    storeId: string | null,
    onProgress: Progress,
  ): Promise<void> {
    const { backup, migrations } = this;
    await target.begin();
    const strangers = await loadDatabase(target.sql, { backup, dumped, storeId, migrations, onProgress });
    for (const name of strangers) this.strangers.add(name);
  }

  /** Never into one that exists: on this server, the usual name may be the live mall's. */
  private async loadBeside(store: StoreDatabase, onProgress: Progress): Promise<string> {
    const name = await this.onServer(async (sql) => {
      const usual = databaseBeside(store.storeId);
      const isTaken = (await sql`select from pg_database where datname = ${usual}`).length > 0;
      const free = isTaken ? `${usual}_${randomBytes(4).toString('hex')}` : usual;
      await sql.unsafe(`create database ${quoted(free)} template template0 encoding 'UTF8'`);
      await sql.unsafe(`revoke connect on database ${quoted(free)} from public`);
      return free;
    });
    this.newDatabases.push(name);
    const target = await this.claim(Object.assign(new URL(this.options.url), { pathname: name }).href);
    await this.load(target, store, store.storeId, onProgress);
    await target.sql`commit`;
    await target.close();
    return name;
  }

  /** On a shared server they stay: the mall that was replaced may have been a copy that named another's. */
  private async clearReplaced({ sql, ownDatabases }: Target): Promise<string[]> {
    const replaced = ownDatabases.filter((name) => !this.newDatabases.includes(name));
    const there = await sql<{ name: string }[]>`
      select datname as name from pg_database where datname::text = any(${replaced}::text[]) order by 1`;
    if (!this.options.ownsServer) return there.map(({ name }) => name);
    for (const { name } of there) await dropDatabase(sql, name);
    return [];
  }

  /** For what cannot be done inside the main database's transaction. */
  private async onServer<T>(work: (sql: Connection) => Promise<T>): Promise<T> {
    const { sql, close } = await connect(this.options.url, 'restore');
    return work(sql).finally(close);
  }
}

/** A deleted store that the backup left out gets the name of no database, in place of an address that may be another's. */
async function cutOffLeftOut(sql: Connection, included: StoreDatabase[]): Promise<void> {
  await sql`update stores set database = ${OWN_DATABASE_PREFIX}::text || replace(id::text, '-', '') || '_gone'
    where database is not null and id::text <> all(${included.map(({ storeId }) => storeId)}::text[])`;
}

async function dropDatabase(sql: Connection, name: string): Promise<void> {
  await sql.unsafe(`drop database if exists ${quoted(name)} with (force)`);
}

async function requireRightToCreate(sql: Connection, stores: StoreDatabase[]): Promise<void> {
  if (stores.length === 0) return;
  const { may } = onlyRow(
    await sql<{ may: boolean }[]>`select rolcreatedb or rolsuper as may from pg_roles where rolname = current_user`,
  );
  if (!may) throw fault('cannotCreate', { stores: stores.map(({ slug }) => slug).join(', ') });
}
