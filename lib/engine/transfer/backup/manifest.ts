import { z } from 'zod';

export const FORMAT = 'galleria-backup';
export const FORMAT_VERSION = 1;

export const MANIFEST = 'manifest.json';
export const KEYS = 'keys.json';
export const CHECKSUMS = 'SHA256SUMS';
export const FILES = 'files/';

const identifier = z.string().regex(/^[^\0]{1,63}$/u);

const dumpedDatabase = z.object({
  takenAt: z.iso.datetime(),
  /** Those that had been applied, by the time stamps that the journal gives them. */
  migrations: z.array(z.int()).min(1),
  /** Those of the configuration, by name. */
  ownMigrations: z.array(z.string()).default([]),
  tables: z.array(z.object({ name: identifier, columns: z.array(identifier).min(1), rows: z.int().min(0) })),
  /** The last value of each that has given one. */
  sequences: z.record(identifier, z.string().regex(/^-?\d{1,19}$/)),
  jobs: z.int().min(0),
});

const storeDatabase = dumpedDatabase.extend({
  storeId: z.uuid(),
  slug: z.string().regex(/^[a-z0-9-]+$/),
  /** It lay at an address of its own, and not on the main database's server. */
  wasElsewhere: z.boolean(),
});

export const manifestSchema = z.object({
  format: z.literal(FORMAT),
  version: z.literal(FORMAT_VERSION),
  main: dumpedDatabase,
  stores: z.array(storeDatabase),
  files: z.int().min(0),
});

const key = z.string().regex(/^[\w-]{43}$/);

/** The embedded database's password is not among them: it belongs to a data folder, and not to a mall. */
export const keysSchema = z.object({ cookies: key, sealing: key });

export type Manifest = z.output<typeof manifestSchema>;
export type DumpedDatabase = z.output<typeof dumpedDatabase>;
export type StoreDatabase = z.output<typeof storeDatabase>;

/** `storeId` is null for the main database. */
const folderOf = (storeId: string | null): string => `databases/${storeId ?? 'main'}`;

export const tableEntry = (storeId: string | null, table: string): string =>
  `${folderOf(storeId)}/tables/${encodeURIComponent(table)}.tsv`;

export const jobsEntry = (storeId: string | null): string => `${folderOf(storeId)}/jobs.tsv`;

/** As `sha256sum` writes it. */
export const checksumLine = (digest: string, entry: string): string => `${digest}  ${entry}\n`;
