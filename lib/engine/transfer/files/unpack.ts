import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { Refusal } from '@/lib/engine/transfer/findings';
import { importLimits } from '@/lib/engine/transfer/limits';

/** A gzipped file's content, which may be no larger than an upload. Any other file is given back. */
export async function unpack(file: Buffer): Promise<Buffer> {
  if (file[0] !== 0x1f || file[1] !== 0x8b) return file;
  const { megabytes } = importLimits;
  try {
    return await promisify(gunzip)(file, { maxOutputLength: megabytes * 1024 * 1024 });
  } catch (error) {
    throw error instanceof RangeError ? new Refusal('unpacksTooLarge', { megabytes }) : new Refusal('damagedGzip');
  }
}
