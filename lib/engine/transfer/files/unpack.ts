import { randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { importLimits, MEGABYTE } from '@/lib/engine/transfer/limits';
import { isSystemFile } from '@/lib/engine/transfer/pictures/picture-source';
import type { Zip, ZipEntry } from '@/lib/platform/files/zip';

const LARGEST = importLimits.megabytes * MEGABYTE;
const DATA_FILE = /\.(csv|tsv|tab|xls[xmb]?|ods|numbers|sql|gz)$/i;
const TEXT_FILE = /^(?!(.*\/)?(read|lies|l[eé]e|licen[cs]e|copying|changelog)[^/]*$).*\.txt$/i;
const NAMED_FILES = 5;

export const scratchFile = (run: ImportRun): string => join(run.scratchFolder, randomUUID());

export const unpacksTooLarge = (): Refusal => new Refusal('unpacksTooLarge', { megabytes: importLimits.megabytes });

/** Answers the path of a gzipped file's content, which may be no larger than an upload. */
export async function gunzip(path: string, run: ImportRun): Promise<string> {
  const target = scratchFile(run);
  try {
    await pipeline(createReadStream(path), createGunzip({ chunkSize: MEGABYTE }), capped, createWriteStream(target));
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code?.startsWith('Z_') ? new Refusal('damagedGzip') : error;
  }
  return target;
}

async function* capped(chunks: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    if (bytes > LARGEST) throw unpacksTooLarge();
    yield chunk;
  }
}

/** Answers the path of the zip's one data file. Pictures and whatever else lies beside it stay packed. */
export async function unzipDataFile(zip: Zip, run: ImportRun): Promise<string> {
  const entry = dataFileIn(zip);
  if (entry.bytes > LARGEST) throw unpacksTooLarge();
  const target = scratchFile(run);
  await pipeline(entry.read(), createWriteStream(target));
  return target;
}

function dataFileIn(zip: Zip): ZipEntry {
  // Excel keeps a `~$` file beside a workbook that is open.
  const files = [...zip.values()].filter(({ name }) => !isSystemFile(name) && !/(^|\/)~\$/.test(name));
  const named = (pattern: RegExp): ZipEntry[] => files.filter(({ name }) => pattern.test(name));
  const candidates = [named(DATA_FILE), named(TEXT_FILE), files.length === 1 ? files : []];
  const [entry, ...others] = candidates.find(({ length }) => length > 0) ?? [];
  if (!entry) throw new Refusal('noDataFile');
  if (others.length === 0) return entry;
  const names = [entry, ...others].slice(0, NAMED_FILES).map(({ name }) => name.split('/').at(-1));
  throw new Refusal('severalDataFiles', { count: others.length + 1, names: names.join(', ') });
}
