import { execFile } from 'node:child_process';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { streamFile } from '@/lib/platform/files/storage';
import { type Content, placeOf } from './content';
import { isPdf } from './file-types';
import { fileLimits } from './limits';
import type { textNotices } from './schema';

export interface Extracted {
  text: string;
  textNotice: (typeof textNotices)[number] | null;
}

type Bytes = ReadableStream<Uint8Array>;

/** More than is kept, so that a longer text is known to be one even after its spaces are tidied. */
const CHARACTERS_READ = 2 * fileLimits.characters;
const MOST_BYTES_READ = 4 * CHARACTERS_READ;

/** In a process that is killed when its time is up, since a PDF can be made to take any time and memory. */
function textOfPdf(content: Bytes): Promise<string | null> {
  const script = path.join(path.dirname(fileURLToPath(import.meta.url)), 'pdf-text.mjs');
  const limits = {
    timeout: fileLimits.secondsToRead * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: MOST_BYTES_READ,
  } as const;
  return new Promise((resolve) => {
    const options = ['--max-old-space-size=512', script, String(CHARACTERS_READ)];
    const { stdin } = execFile(process.execPath, options, limits, (error, text) => resolve(error ? null : text));
    if (stdin) pipeline(Readable.from(content), stdin).catch(() => resolve(null));
  });
}

/** UTF-16 with its mark, else UTF-8, else what Windows wrote before either. */
function decode(bytes: Buffer): string {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  try {
    // As a stream, so that a character that was cut in two at the end is no fault.
    return new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

async function textOfPlainFile(content: Bytes): Promise<string | null> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of content) {
    chunks.push(chunk);
    size += chunk.length;
    if (size >= MOST_BYTES_READ) break;
  }
  const text = decode(Buffer.concat(chunks));
  return text.includes('\0') ? null : text;
}

export async function extractText({
  contentKey,
  bytes,
  mediaType,
}: Content & { mediaType: string }): Promise<Extracted> {
  const isTooLarge = isPdf(mediaType) && bytes > fileLimits.readablePdfMegabytes * 1024 * 1024;
  const content = isTooLarge ? null : await streamFile(placeOf(contentKey));
  const read = content && (await (isPdf(mediaType) ? textOfPdf(content) : textOfPlainFile(content)));
  if (read === null) return { text: '', textNotice: 'unreadable' };
  const text = read.replace(/[\p{Cc}\s]+/gu, ' ').trim();
  if (text.length <= fileLimits.characters) return { text: text.toWellFormed(), textNotice: text ? null : 'empty' };
  return { text: text.slice(0, fileLimits.characters).toWellFormed(), textNotice: 'shortened' };
}
