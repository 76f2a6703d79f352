import { namesSomeCurrency } from '@/lib/engine/transfer/files/numbers';
import { gramsPerUnit } from '@/lib/engine/transfer/files/sheet';

/** A header, taken apart: `Prix de vente TTC (€)` is `prixvente`, with a word about tax and a currency. */
export interface Heading {
  place: number;
  text: string;
  whole: string;
  core: string;
  currency?: string;
  weightUnit?: string;
  mentionsTax: boolean;
}

/** They qualify a header, and do not change which column it is. */
const fillers = new Set(
  'product produkt producto produit item artikel articulo article of in en de del du d l la le the'.split(' '),
);
const aboutTax = new Set(
  `incl inc inkl including excl ex exkl excluding zzgl con sin vat gst tax mwst ust iva incluido tva ttc ht net gross
  netto brutto neto bruto`.split(/\s+/),
);

const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
export const keyOf = (text: string): string => plain(text).replace(/[^\p{L}\p{N}]/gu, '');
export const keysOf = (list: string): string[] => list.split(',').map(keyOf);

const LONGEST_HEADER = 100;

export function headingOf(cell: string, place: number): Heading {
  const text = cell.length < LONGEST_HEADER ? cell : '';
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

/** By field, in the order in which they choose: its names, the surest first. */
export type RankedNames<Field> = Map<Field, string[]>;

export const rank = <Field extends string>(names: Record<Field, string>): RankedNames<Field> =>
  new Map((Object.keys(names) as Field[]).map((field) => [field, keysOf(names[field])]));

export const isCalled = ({ whole, core }: Heading, name: string): boolean => whole === name || core === name;

/** Each field gets the free columns that have its surest name. Several are the file's fault, unless they agree. */
export function assign<Field>(
  headings: Heading[],
  ranked: RankedNames<Field>,
  fits: (field: Field, heading: Heading) => boolean = () => true,
): Map<Field, Heading[]> {
  const guesses = new Map<Field, Heading[]>();
  let free = headings;
  for (const [field, names] of ranked) {
    for (const name of names) {
      const named = free.filter((each) => isCalled(each, name) && fits(field, each));
      if (named.length === 0) continue;
      guesses.set(field, named);
      free = free.filter((each) => !named.includes(each));
      break;
    }
  }
  return guesses;
}
