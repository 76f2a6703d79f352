import { unpacksTooLarge } from '@/lib/engine/transfer/files/unpack';
import { importLimits, MEGABYTE } from '@/lib/engine/transfer/limits';
import type { ZipEntry } from '@/lib/platform/files/zip';
import { damagedWorkbook, readXml } from './xml';

export type SharedStrings = (index: number) => string;

const LARGEST = importLimits.megabytes * MEGABYTE;
/** Each one's place in the list, counted so that millions of empty strings meet the limit too. */
const BYTES_PER_STRING = 8;

/** Whether an element is a run of a cell's text, and not the reading that Japanese Excel keeps beside it. */
export const isTextRun = (name: string, parent: string | undefined): boolean => name === 't' && parent !== 'rPh';

/** A workbook writes what XML cannot hold as `_x000D_`. */
export function cellText(written: string): string {
  return written
    .replace(/_x([\dA-F]{4})_/gi, (_escape, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r{1,2}\n|\r/g, '\n')
    .trim();
}

/** The texts to which cells refer by number. They lie in one buffer, since millions of strings would take far more. */
export async function readSharedStrings(part: ZipEntry | undefined): Promise<SharedStrings> {
  const bytes = Buffer.allocUnsafe(Math.min(LARGEST, 2 * (part?.bytes ?? 0)));
  const ends: number[] = [];
  let end = 0;
  if (part) {
    await readXml(part, {
      close(name, text, parent) {
        if (name === 'si') ends.push(end);
        const length = isTextRun(name, parent) ? Buffer.byteLength(text) : 0;
        if (end + length + ends.length * BYTES_PER_STRING > LARGEST) throw unpacksTooLarge();
        if (length > 0) end += bytes.write(text, end);
      },
    });
  }
  return (index) => {
    if (ends[index] === undefined) throw damagedWorkbook();
    return bytes.toString('utf8', ends[index - 1] ?? 0, ends[index]);
  };
}
