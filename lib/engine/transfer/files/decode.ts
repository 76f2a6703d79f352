import { isUtf8 } from 'node:buffer';
import { type ErrorKey, type Findings, Refusal } from '@/lib/engine/transfer/findings';

/** How other kinds of file begin, read as Latin-1. */
const signatures: [RegExp, ErrorKey][] = [
  [/^%PDF-/, 'pdf'],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp(avif|hei[cx]))/s, 'picture'],
  [/^(PK\p{Cc}{2}|\xd0\xcf.\xe0|\p{Cc}\x8b)/su, 'packed'],
];

/** The file's text, with every line ending as `\n`. */
export function decodeText(file: Buffer, findings: Findings): string {
  const start = file.toString('latin1', 0, 16);
  const other = signatures.find(([signature]) => signature.test(start));
  if (other) throw new Refusal(other[1]);

  const utf16 = utf16Order(file);
  const text = (utf16 ? decodeUtf16(file, utf16) : decodeBytes(file, findings)).replace(/\r{1,2}\n|\r/g, '\n');
  if (looksBinary(text)) throw new Refusal('binary');
  if (!text.trim()) throw new Refusal('empty');
  // DOS programs mark the end of a file with Ctrl-Z.
  return text.endsWith('\x1a') ? text.slice(0, -1) : text;
}

/** By the byte-order mark, or else by the zero bytes of a Latin header. */
function utf16Order([a, b, c, d]: Buffer): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf-16be';
  return undefined;
}

function decodeUtf16(file: Buffer, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(file);
  } catch {
    throw new Refusal('damagedText');
  }
}

function decodeBytes(file: Buffer, findings: Findings): string {
  const asUtf8 = new TextDecoder().decode(file);
  if (isUtf8(file)) return asUtf8;
  if (looksBinary(asUtf8)) throw new Refusal('binary');
  // Without `stream`, some versions of Node.js read this code page as Latin-1, and lose € and curly quotes.
  const text = new TextDecoder('windows-1252').decode(file, { stream: true });
  // Western words have an accent here and there. A long run of them is another script's code page.
  if (/[\u00a1-\uffff]{4}|[\u0080-\u009f]/.test(text)) throw new Refusal('unknownEncoding');
  if (countOf(asUtf8, /[\u0080-\ufffc]/g) >= countOf(asUtf8, /\ufffd/g)) throw new Refusal('damagedText');
  findings.warn(1, 'guessedEncoding', { example: /\p{L}{0,20}\P{ASCII}\p{L}{0,20}/u.exec(text)?.[0] ?? '' });
  return text;
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  return countOf(sample, /[^\P{Cc}\t\n\r]/gu) > Math.max(4, sample.length / 20);
}

function countOf(text: string, pattern: RegExp): number {
  let count = 0;
  while (pattern.test(text)) count += 1;
  return count;
}
