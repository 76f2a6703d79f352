import { isUtf8 } from 'node:buffer';
import { Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import yazl from 'yazl';

export class ZipFault extends Error {
  constructor(readonly reason: 'damaged' | 'encrypted' | 'tooLarge' | 'tooManyFiles') {
    super(reason);
  }
}

export interface ZipEntry {
  /** A label from the zip. It is never to be used as a path on disk. */
  name: string;
  /** Unpacked. Reading fails rather than give more. */
  bytes: number;
  read(): AsyncIterable<Buffer>;
}

/** Its files by name, without folders. */
export type Zip = Map<string, ZipEntry>;

export interface ZipLimits {
  unpackedBytes: number;
  files: number;
}

const damaged = (): never => {
  throw new ZipFault('damaged');
};

/** Checks the limits against the zip's directory, before anything is unpacked. */
export async function withZip<T>(path: string, limits: ZipLimits, work: (zip: Zip) => Promise<T>): Promise<T> {
  const file = await yauzl.openPromise(path, { autoClose: false, decodeStrings: false }).catch(damaged);
  try {
    if (file.entryCount > limits.files) throw new ZipFault('tooManyFiles');
    const entries = await entriesOf(file).catch(damaged);
    if (entries.some((entry) => entry.isEncrypted())) throw new ZipFault('encrypted');
    const unpacked = entries.reduce((sum, { uncompressedSize }) => sum + uncompressedSize, 0);
    if (unpacked > limits.unpackedBytes) throw new ZipFault('tooLarge');
    const listed = entries.flatMap((entry): ZipEntry[] => {
      const name = nameOf(entry);
      return /(^|\/)$/.test(name) ? [] : [{ name, bytes: entry.uncompressedSize, read: () => contentOf(file, entry) }];
    });
    return await work(new Map(listed.map((entry) => [entry.name, entry])));
  } finally {
    file.close();
  }
}

async function entriesOf(file: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const entry of file.eachEntry()) entries.push(entry);
  return entries;
}

const UTF8_FLAG = 0x800;

/** With forward slashes. macOS and Linux write UTF-8 without saying so, and some programs start at `/` or `./`. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const flags = generalPurposeBitFlag | (isUtf8(fileNameRaw) ? UTF8_FLAG : 0);
  const name = yauzl.getFileNameLowLevel(flags, fileNameRaw, extraFields, false).replace(/^(\.?\/)+/, '');
  return name.includes('\0') || yauzl.validateFileName(name) ? damaged() : name;
}

async function* contentOf(file: ZipFile, entry: Entry): AsyncIterable<Buffer> {
  let checksum = 0;
  try {
    for await (const chunk of await file.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch {
    damaged();
  }
  if (checksum !== entry.crc32) damaged();
}

export interface FileToZip {
  name: string;
  content: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;
  /** A picture, say, which would not get smaller. */
  isPacked?: boolean;
}

/** Asks for a file only once the one before has been written, so a later file may describe the earlier ones. */
export async function* zipOf(files: AsyncIterable<FileToZip> | Iterable<FileToZip>): AsyncIterable<Uint8Array> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  const stopped = new AbortController();
  const fail = (error: Error): void => void output.destroy(error);
  zip.on('error', fail);

  async function feed(): Promise<void> {
    for await (const { name, content, isPacked } of files) {
      const stream = Readable.from(content, { objectMode: false, signal: stopped.signal });
      zip.addReadStream(stream, name, { compress: !isPacked });
      await finished(stream);
    }
    zip.end();
  }

  const feeding = feed().catch(fail);
  try {
    yield* output;
  } finally {
    stopped.abort();
    await feeding;
  }
}
