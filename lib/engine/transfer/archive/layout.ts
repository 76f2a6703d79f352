// What lies where in an archive. It is a stored format: see docs/archive.md before changing any of it.

import { z } from 'zod';
import { currency, id, instant } from '@/lib/platform/operations/fields';

/** Goes up when a reader of the version before would misread an archive. A new column or table is no such change. */
export const ARCHIVE_VERSION = 1;

export const MANIFEST = 'galleria-manifest.json';
/** What identifies the rows that the archive names but does not hold. */
export const KEYS = 'keys';

export const xmlFile = (kind: string): string => `${kind}.xml`;
export const pictureFile = (key: string): string => `images/${key}.webp`;
export const downloadFile = (name: string): string => `files/${name}`;

export const archiveManifest = z.object({
  version: z.int().min(1),
  createdAt: instant,
  store: z.object({ id, slug: z.string(), name: z.string(), currency, pricesIncludeTax: z.boolean() }),
  kinds: z.array(z.string().max(50)).max(100),
});
export type Manifest = z.output<typeof archiveManifest>;

export const archiveLimits = {
  manifestKilobytes: 64,
  /** Of all tables together. A product is five rows or more. */
  rows: 5_000_000,
  /** A description can be long in each of 31 languages. */
  rowMegabytes: 16,
  /** After so many bad rows, reading stops. */
  faults: 50,
};
