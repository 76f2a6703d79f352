import { namesOfCurrency, namesSomeCurrency } from '@/lib/engine/transfer/files/numbers';
import { gramsPerUnit, saysYes } from '@/lib/engine/transfer/files/sheet';
import type { Table } from '@/lib/engine/transfer/files/table';
import { type SpreadsheetField, spreadsheetFields } from '@/lib/engine/transfer/report';
import * as words from './spreadsheet-names';

/** A header, taken apart: `Prix de vente TTC (€)` is `prixvente`, with a word about tax and a currency. */
interface Heading {
  place: number;
  text: string;
  whole: string;
  core: string;
  currency?: string;
  weightUnit?: string;
  mentionsTax: boolean;
}

export type Guesses = Map<SpreadsheetField, Heading[]>;

const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
const keyOf = (text: string): string => plain(text).replace(/[^\p{L}\p{N}]/gu, '');
const keysOf = (list: string): string[] => list.split(',').map(keyOf);

const ranked = new Map(spreadsheetFields.map((field) => [field, keysOf(words.spreadsheetNames[field])]));
const fillers = new Set(words.fillerWords.split(/\s+/));
const aboutTax = new Set(words.taxWords.split(/\s+/));
const foreign = new Set(keysOf(words.foreignNames));
const parents = new Set(keysOf(words.parentNames));
const statuses = new Map([
  ...keysOf(words.liveWords).map((word) => [word, true] as const),
  ...keysOf(words.draftWords).map((word) => [word, false] as const),
]);

function headingOf(text: string, place: number): Heading {
  const heading: Heading = { place, text, whole: keyOf(text), core: '', mentionsTax: false };
  for (const token of text.normalize().match(/[\p{L}\p{N}]+|\p{Sc}/gu) ?? []) {
    const word = plain(token);
    if (namesSomeCurrency(token)) heading.currency = token;
    else if (/^(eur|usd|gbp|chf)(os?)?$/.test(word)) heading.currency = word.slice(0, 3);
    else if (gramsPerUnit.has(word)) heading.weightUnit = word;
    else if (aboutTax.has(word)) heading.mentionsTax = true;
    else if (!fillers.has(word)) heading.core += word;
  }
  heading.mentionsTax ||= /^(netto|brutto)/.test(heading.core);
  return heading;
}

/** Each field gets the free columns that have its surest name. Several are the file's fault, unless they agree. */
function assign(headings: Heading[], fits: (field: SpreadsheetField, heading: Heading) => boolean): Guesses {
  const guesses: Guesses = new Map();
  let free = headings;
  for (const [field, names] of ranked) {
    for (const name of names) {
      const named = free.filter((each) => (each.whole === name || each.core === name) && fits(field, each));
      if (named.length === 0) continue;
      guesses.set(field, named);
      free = free.filter((each) => !named.includes(each));
      break;
    }
  }
  return guesses;
}

/** A name alone could head a list of anything, and so could an id. */
export function isSpreadsheetHeader(cells: string[]): boolean {
  const headings = cells.filter((cell) => cell.length < 100).map(headingOf);
  if (headings.some(({ whole }) => foreign.has(whole))) return false;
  const guesses = assign(headings, () => true);
  const isNamed = (['name', 'sku', 'barcode', 'slug'] as const).some((field) => guesses.has(field));
  const isOfGoods =
    (['price', 'stock', 'manufacturer', 'barcode', 'category', 'description'] as const).some((field) =>
      guesses.has(field),
    ) || guesses.get('sku')?.some(({ core }) => !['id', 'code', 'codigo'].includes(core));
  return guesses.size > 1 && isNamed && isOfGoods === true;
}

export const isOtherCurrency = ({ currency }: Heading, own: string): boolean =>
  currency !== undefined && !namesOfCurrency(own).includes(currency.toLowerCase());

/** True for a word that means published, and false for one that means a draft. */
export const statusOf = (text: string): boolean | undefined => statuses.get(keyOf(text)) ?? saysYes(text);

export function guessColumns({ header, rows }: Table, currency: string): Guesses {
  const headings = header.cells.map(headingOf);
  const cellsOf = ({ place }: Heading): string[] => rows.flatMap(({ cells }) => cells[place] || []);
  const filled = headings.filter((heading) => cellsOf(heading).length > 0);
  return assign(headings, (field, heading) => {
    const names = ranked.get(field) ?? [];
    const rivals = filled.filter(({ core, whole }) => names.includes(core) || names.includes(whole));
    if (!filled.includes(heading)) return rivals.length === 0;
    // A status may as well be “New” or “In stock”.
    if (field === 'published') return cellsOf(heading).some((cell) => statusOf(cell) !== undefined);
    return (
      !isOtherCurrency(heading, currency) ||
      rivals.every((rival) => rival.core !== heading.core || isOtherCurrency(rival, currency))
    );
  });
}

/** The column by which some rows are variations of others. */
export function parentColumnOf({ header, rows }: Table): string | undefined {
  return header.cells.find((text, place) => parents.has(keyOf(text)) && rows.some(({ cells }) => cells[place]));
}
