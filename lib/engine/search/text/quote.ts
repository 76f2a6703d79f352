// A file is cut into fixed blocks, and only the first half of each is ever quoted. A window that moved with the match
// could be walked from one end of a paid file to the other.

import { z } from 'zod';
import { finderOf, type Query } from './query';
import { fold, type WrittenWord, writtenWords } from './words';

const BLOCK_LENGTH = 200;
const GAP = '…';

export const snippetPart = z.object({ text: z.string().describe('Plain text'), isMatch: z.boolean() });
export type SnippetPart = z.output<typeof snippetPart>;

type Span = Pick<WrittenWord, 'start' | 'end'>;

/** The block in which the most terms first stand, or nothing if the text has none. */
export function quote(text: string, { terms }: Query): SnippetPart[] | undefined {
  const whole = terms.map((term) => ({ ...term, readings: term.readings.filter(({ loose }) => !loose) }));
  const folded = fold(text);
  // Far quicker than finding each word of a file that has no match.
  if (!whole.some(({ readings }) => readings.some(({ words: [first = ''] }) => folded.includes(first))))
    return undefined;

  const written = writtenWords(text);
  const words = written.map(({ word }) => word);
  const byTerm = whole.map((term) =>
    finderOf(term)(words).map(({ start, end }) => ({
      start: written[start]?.start ?? 0,
      end: written[end - 1]?.end ?? 0,
    })),
  );
  const length = Math.min(BLOCK_LENGTH, text.length);
  const blockOf = ({ start }: Span): number => Math.floor(start / length);
  const termsIn = (block: number): number =>
    byTerm.filter((spans) => spans.some((span) => blockOf(span) === block)).length;
  const [block] = byTerm.flatMap((spans) => spans.slice(0, 1).map(blockOf)).sort((a, b) => termsIn(b) - termsIn(a));
  if (block === undefined) return undefined;

  const from = block * length;
  const halfway = (from + Math.min(from + length, text.length)) / 2;
  const shown = written.filter(({ start, end }) => start >= from && end <= halfway);
  const matches = byTerm.flatMap((spans) =>
    spans.filter((span) => blockOf(span) === block).filter(({ end }, at) => at === 0 || end <= halfway),
  );
  return partsOf(text, { start: shown[0]?.start ?? from, end: shown.at(-1)?.end ?? from }, matches);
}

/** A match beyond the passage stands alone, between gaps: its reader has typed it already. */
function partsOf(text: string, passage: Span, matches: Span[]): SnippetPart[] {
  const parts: SnippetPart[] = [];
  const add = (piece: string, isMatch = false): void => {
    const last = parts.at(-1);
    const spaced = piece.replace(/\s+/g, ' ');
    if (last?.isMatch === isMatch) last.text += spaced;
    else if (spaced) parts.push({ text: spaced, isMatch });
  };

  let at = passage.start;
  if (at > 0) add(`${GAP} `);
  for (const { start, end } of matches.toSorted((a, b) => a.start - b.start)) {
    if (start < at) continue;
    add(text.slice(at, Math.max(at, Math.min(start, passage.end))));
    const between = text.slice(Math.max(at, passage.end), start);
    add(/[\p{L}\p{N}]/u.test(between) ? ` ${GAP} ` : between);
    add(text.slice(start, end), true);
    at = end;
  }
  add(text.slice(at, Math.max(at, passage.end)));
  add(` ${GAP}`);
  return parts;
}
