import type { Sheet } from '@/lib/engine/transfer/files/sheet';
import { headerKey, type Table } from '@/lib/engine/transfer/files/table';

/** In the order in which WooCommerce writes them in every language, and by which it reads them itself. */
const names = {
  country: ['Country Code'],
  region: ['State Code'],
  postcodes: ['Postcode / ZIP', 'ZIP/Postcode', 'Postcode', 'ZIP'],
  taxCity: ['City'],
  taxRate: ['Rate %'],
  taxName: ['Tax Name'],
  taxPriority: ['Priority'],
  taxCompound: ['Compound'],
  taxShipping: ['Shipping'],
  taxClass: ['Tax Class'],
};

export type TaxColumn = keyof typeof names;
export type TaxSheet = Sheet<TaxColumn>;

const columns = Object.keys(names) as TaxColumn[];
const byKey = new Map(columns.flatMap((column) => names[column].map((name) => [headerKey(name), column] as const)));

const FLAG = /^(0|1|true|false|yes|no)$/i;
const telling: [TaxColumn, RegExp][] = [
  ['country', /^([a-z]{2}|\*)$/i],
  ['taxRate', /^\d+([.,]\d+)?\s*%?$/],
  ['taxPriority', /^\d+$/],
  ['taxCompound', FLAG],
  ['taxShipping', FLAG],
];

function placesByName(header: string[]): Map<TaxColumn, number> | undefined {
  const known = header.map((name) => byKey.get(headerKey(name)));
  const places = new Map(known.flatMap((column, place) => (column ? [[column, place] as const] : [])));
  // Translations leave a few of the names in English.
  const isEnglish = places.size === columns.length || header.every((name, place) => known[place] || !name);
  return isEnglish && places.has('country') && places.has('taxRate') ? places : undefined;
}

export const isTaxHeader = (cells: string[]): boolean =>
  Boolean(placesByName(cells)) || (cells.length === columns.length && /^[^\d%]*%\D*$/.test(cells[4] ?? ''));

/** Undefined for a table of something else. */
export function taxPlacesOf({ header, profiles }: Table): Map<TaxColumn, number> | undefined {
  const named = placesByName(header.cells);
  if (named) return named;
  const holds = ([column, pattern]: (typeof telling)[number]): boolean => {
    const { values = [] } = profiles[columns.indexOf(column)] ?? {};
    if (values.length === 0) return column === 'country';
    return !pattern.test(header.cells[columns.indexOf(column)] ?? '') && values.some((value) => pattern.test(value));
  };
  const isOfRates = header.cells.length === columns.length && telling.every(holds);
  return isOfRates ? new Map(columns.map((column, place) => [column, place])) : undefined;
}
