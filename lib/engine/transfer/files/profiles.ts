import { detached } from '@/lib/platform/text/detached';
import { type DateOrder, orderIn } from './dates';
import { type DecimalMark, markIn } from './numbers';
import type { Row } from './table';

/** What one pass over the file has learnt of a column. */
export interface ColumnProfile {
  /** Its first different values, at most 50, each cut at 500 characters. None when it is blank throughout. */
  values: string[];
  /** Those that some cell is sure to use. */
  marks: DecimalMark[];
  dateOrders: DateOrder[];
}

const KEPT = { values: 50, characters: 500 };

export const blankProfile = (): ColumnProfile => ({ values: [], marks: [], dateOrders: [] });

export function learnFrom({ cells, figures }: Row, profiles: ColumnProfile[]): void {
  profiles.forEach(({ values, marks, dateOrders }, place) => {
    const cell = cells[place];
    if (!cell) return;
    const value = values.length < KEPT.values && cell.slice(0, KEPT.characters);
    if (value && !values.includes(value)) values.push(detached(value));
    // A workbook's numbers say nothing of how its texts are written.
    if (figures?.[place] !== undefined) return;
    const [mark, order] = [markIn(cell, marks), orderIn(cell)];
    if (mark) marks.push(mark);
    if (order && !dateOrders.includes(order)) dateOrders.push(order);
  });
}
