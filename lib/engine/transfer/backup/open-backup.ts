import { createHash } from 'node:crypto';
import { json } from 'node:stream/consumers';
import type { MallKeys } from '@/lib/platform/config/secrets';
import { knownMigrations } from '@/lib/platform/db/migrate';
import { withZip, type Zip, type ZipEntry, ZipFault } from '@/lib/platform/files/zip';
import { belongsInBackup } from './backed-up-files';
import { fault } from './faults';
import {
  CHECKSUMS,
  checksumLine,
  type DumpedDatabase,
  FILES,
  FORMAT,
  FORMAT_VERSION,
  jobsEntry,
  KEYS,
  keysSchema,
  MANIFEST,
  type Manifest,
  manifestSchema,
  tableEntry,
} from './manifest';
import { type OnProgress, progressOf } from './progress';

// Whatever a mall can hold, it must be able to restore.
const NO_LIMITS = { unpackedBytes: Number.POSITIVE_INFINITY, files: Number.POSITIVE_INFINITY };
const MOST_JSON_BYTES = 128 * 1024 * 1024;

/** A backup that has been read from end to end, and that this version can restore. */
export interface Backup {
  manifest: Manifest;
  keys: MallKeys;
  /** The keys of its files in the storage. */
  files: string[];
  entry(name: string): ZipEntry;
}

interface OpenOptions {
  onProgress?: OnProgress;
  signal?: AbortSignal;
}

export async function withBackup<T>(
  path: string,
  options: OpenOptions,
  work: (backup: Backup) => Promise<T>,
): Promise<T> {
  return withZip(path, NO_LIMITS, async (zip) => work(await verified(zip, options))).catch((error: unknown) => {
    throw error instanceof ZipFault ? fault('unreadable') : error;
  });
}

async function verified(zip: Zip, options: OpenOptions): Promise<Backup> {
  function entry(name: string): ZipEntry {
    const found = zip.get(name);
    if (!found) throw fault('altered');
    return found;
  }
  const manifest = await readManifest(zip);
  await compareChecksums(zip, entry(CHECKSUMS), options);

  const known = knownMigrations().map(({ folderMillis }) => folderMillis);
  const databases: (DumpedDatabase & { storeId: string | null })[] = [
    { ...manifest.main, storeId: null },
    ...manifest.stores,
  ];
  for (const { storeId, migrations, tables } of databases) {
    if (migrations.some((at, index) => at !== known[index])) throw fault('newer');
    for (const name of [jobsEntry(storeId), ...tables.map((table) => tableEntry(storeId, table.name))]) entry(name);
  }
  const files = [...zip.keys()].filter((name) => name.startsWith(FILES)).map((name) => name.slice(FILES.length));
  const keys = keysSchema.safeParse(await jsonOf(entry(KEYS))).data;
  if (!keys || files.length !== manifest.files || !files.every(belongsInBackup)) throw fault('altered');
  return { manifest, keys, files, entry };
}

async function jsonOf(entry: ZipEntry | undefined): Promise<unknown> {
  if (!entry || entry.bytes > MOST_JSON_BYTES) return undefined;
  return json(entry.read()).catch((error: unknown) => {
    if (error instanceof ZipFault) throw error;
  });
}

async function readManifest(zip: Zip): Promise<Manifest> {
  const content: Record<string, unknown> = Object(await jsonOf(zip.get(MANIFEST)));
  if (content.format !== FORMAT) throw fault('notBackup');
  if (Number(content.version) > FORMAT_VERSION) throw fault('newer');
  const manifest = manifestSchema.safeParse(content).data;
  if (!manifest) throw fault('altered');
  return manifest;
}

/** The list is made again from the entries, so one that is missing, added or renamed shows as well. */
async function compareChecksums(zip: Zip, listed: ZipEntry, { onProgress, signal }: OpenOptions): Promise<void> {
  const progress = progressOf(onProgress).between(0, 100);
  const allBytes = [...zip.values()].reduce((sum, { bytes }) => sum + bytes, 1);
  let doneBytes = 0;
  async function digestOf(entry: ZipEntry): Promise<string> {
    const hash = createHash('sha256');
    for await (const chunk of entry.read()) {
      signal?.throwIfAborted();
      hash.update(chunk);
      doneBytes += chunk.length;
      await progress(doneBytes / allBytes);
    }
    return hash.digest('hex');
  }

  const list = createHash('sha256');
  for (const entry of zip.values()) if (entry !== listed) list.update(checksumLine(await digestOf(entry), entry.name));
  if (list.digest('hex') !== (await digestOf(listed))) throw fault('altered');
}
