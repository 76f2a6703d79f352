import { Refusal } from '@/lib/engine/transfer/findings';
import { importLimits } from '@/lib/engine/transfer/limits';
import type { ZipEntry } from '@/lib/platform/files/zip';

/** The end of a row whose last cell has a value. */
const FILLED_ROW_END = /[^>]<\/(?:v|t><\/is)><\/c><\/row>/g;
const LONGEST_MATCH = 'x</t></is></c></row>'.length;
const SHORTEST_ROW = '<row><c><v>1</v></c></row>'.length;

const countIn = (text: string): number => text.match(FILLED_ROW_END)?.length ?? 0;

/**
 * Refuses a sheet that is plainly too long, in a fraction of the time that parsing it would take. Rows that are written
 * in another way are missed here, and counted when they are read.
 */
export async function refuseLongSheet(part: ZipEntry, rowsAboveData: number): Promise<void> {
  const maximum = importLimits.rows;
  if (part.bytes < maximum * SHORTEST_ROW) return;
  let [rows, tail] = [-rowsAboveData, ''];
  for await (const chunk of part.read()) {
    const text = tail + chunk.toString('latin1');
    rows += countIn(text) - countIn(tail);
    if (rows > maximum) throw new Refusal('tooManyRows', { maximum });
    tail = text.slice(-LONGEST_MATCH);
  }
}
