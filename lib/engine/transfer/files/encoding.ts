import { isUtf8 } from 'node:buffer';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Progress } from '@/lib/engine/transfer/progress';
import { piecesOf } from './bytes';
import { START_LENGTH, type TextFile } from './text-file';

/** A dump may hold binary columns, and text that was stored in several encodings over the years. */
export type Strictness = 'text' | 'dump';

/** UTF-8 wherever it is valid, and Windows-1252 for any other byte. */
const MIXED = 'mixed';
/** Of bytes read as Latin-1: one character of UTF-8, or else one byte above ASCII. */
const CHARACTER = /([\xc2-\xdf]|[\xe0-\xef][\x80-\xbf]|[\xf0-\xf4][\x80-\xbf]{2})[\x80-\xbf]|[\x80-\xff]/g;
/** Western words have an accent here and there. A run of them is another script, unless it is a row of dots or dashes. */
const FOREIGN_WORD = /([\x80-\xff])(?!\1)[\x80-\xff]{3,}|[\x81\x8d\x8f\x90\x9d]/g;

// Without `stream`, some versions of Node.js read this code page as Latin-1, and lose € and curly quotes.
const western = (bytes: Buffer): string => new TextDecoder('windows-1252').decode(bytes, { stream: true });
const westernLetters = western(Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)));

/** By the byte-order mark, or else by the zero bytes of a Latin header. */
function utf16Order([a, b, c, d]: Buffer): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

/** Good enough to tell what kind of file it is, before the encoding is known. */
export const roughly = (start: Buffer): string => new TextDecoder(utf16Order(start)).decode(start);

/** `first` is the file's first bytes. */
export async function openText(path: string, first: Buffer, strictness: Strictness, run: ImportRun): Promise<TextFile> {
  const encoding = utf16Order(first) ?? ((await isAllUtf8(path)) ? 'utf-8' : await codePageOf(path, strictness, run));
  const chunks = (progress?: Progress): AsyncIterable<string> => decoded(piecesOf(path, progress), encoding, run);
  let start = '';
  for await (const chunk of chunks()) {
    start += chunk;
    if (start.length >= START_LENGTH) break;
  }
  return { start: start.slice(0, START_LENGTH), chunks };
}

async function isAllUtf8(path: string): Promise<boolean> {
  for await (const piece of piecesOf(path)) if (!isUtf8(piece)) return false;
  return true;
}

async function codePageOf(path: string, strictness: Strictness, { options, findings }: ImportRun): Promise<string> {
  if (options.encoding) return options.encoding;
  findings.ask('encoding');
  const { valid, stray, foreign, example } = await survey(path);
  const isForeign = valid < stray && (strictness === 'text' ? foreign > 0 : foreign > Math.max(20, stray / 2));
  if (isForeign) throw new Refusal('unknownEncoding');
  // An accent before a sign, as in `É®`, is valid UTF-8 by chance.
  const isMixed = valid * 20 > stray;
  if (isMixed && strictness === 'text') throw new Refusal('damagedText');
  findings.warn(1, isMixed ? 'mixedEncoding' : 'guessedEncoding', { example });
  return isMixed ? MIXED : 'windows-1252';
}

/** Counts the characters of UTF-8, the other bytes above ASCII, and the bytes in words of another script. */
async function survey(path: string): Promise<{ valid: number; stray: number; foreign: number; example: string }> {
  const found = { valid: 0, stray: 0, foreign: 0, example: '' };
  for await (const piece of piecesOf(path)) {
    if (isUtf8(piece)) {
      // Near enough to the number of its characters above ASCII, and far quicker than matching each.
      found.valid += piece.length - piece.toString().length;
      continue;
    }
    const bytes = piece.toString('latin1');
    for (const [word] of bytes.matchAll(FOREIGN_WORD)) found.foreign += word.length;
    for (const { 1: lead, index } of bytes.matchAll(CHARACTER)) {
      found[lead ? 'valid' : 'stray'] += 1;
      if (!lead) found.example ||= wordAt(piece, index);
    }
    // No share of such bytes in the rest could make this a Western text.
    if (found.foreign > 1_000_000 && found.stray > found.valid && found.foreign > 0.9 * found.stray) break;
  }
  return found;
}

function wordAt(bytes: Buffer, index: number): string {
  const before = western(bytes.subarray(Math.max(0, index - 20), index));
  const rest = western(bytes.subarray(index, index + 20));
  return `${/[A-Za-z]*$/.exec(before)}${/^.\p{L}*/u.exec(rest)}`;
}

async function* decoded(pieces: AsyncIterable<Buffer>, encoding: string, run: ImportRun): AsyncIterable<string> {
  if (encoding === MIXED) {
    let isFirst = true;
    for await (const piece of pieces) {
      yield decodeMixed(piece).replace(isFirst ? /^\ufeff/ : '', '');
      isFirst = false;
    }
    return;
  }
  const decoder = new TextDecoder(encoding, { fatal: true });
  function decode(piece?: Buffer): string {
    try {
      return decoder.decode(piece, { stream: piece !== undefined });
    } catch {
      if (encoding !== run.options.encoding) throw new Refusal('cutOffText');
      run.findings.ask('encoding');
      throw new Refusal('wrongEncoding', { encoding });
    }
  }
  for await (const piece of pieces) yield decode(piece);
  yield decode();
}

function decodeMixed(piece: Buffer): string {
  if (isUtf8(piece)) return piece.toString();
  return piece
    .toString('latin1')
    .replace(CHARACTER, (bytes, lead: string | undefined, at: number) =>
      lead ? piece.toString('utf8', at, at + bytes.length) : westernLetters.charAt(bytes.charCodeAt(0)),
    );
}
