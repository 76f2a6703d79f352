// Generated catalogues. A row of CSV takes about 400 bytes, so the limits on rows and on size are neared together.

import { type Cell, figure, type StreamedTable } from '@/lib/platform/files/cells';
import { csvOf } from '@/lib/platform/files/csv';
import { xlsxOf } from '@/lib/platform/files/xlsx';
import { toDecimal } from '@/lib/platform/money/amounts';

/** Each row is one variant. */
export type FileMaker = (rows: number) => AsyncIterable<Uint8Array>;

const PAGE = 1000;
const SIZES = ['Small', 'Medium', 'Large', 'Extra large'];
const WORDS = `oak linen copper woven glazed folding narrow sturdy café kitchen garden travel winter lamp basket apron
  kettle stool blanket planter handle finish stitched polished lasting gentle everyday workshop shelf pocket`.split(
  /\s+/,
);

/** The same for one seed in every run. */
function words(seed: number, count: number): string {
  let state = seed + 1;
  return Array.from({ length: count }, () => {
    state = (state * 48_271) % 2_147_483_647;
    return WORDS[state % WORDS.length];
  }).join(' ');
}

const nameOf = (product: number): string => `${words(product, 3)} ${product}`;
const priceOf = (row: number): Cell => figure(toDecimal(199 + ((row * 37) % 50_000), 'USD'));

function tableOf(headings: string, rows: number, rowAt: (row: number) => Cell[]): StreamedTable {
  async function* pages(): AsyncIterable<Cell[][]> {
    for (let from = 0; from < rows; from += PAGE) {
      yield Array.from({ length: Math.min(PAGE, rows - from) }, (_, at) => rowAt(from + at));
    }
  }
  return { title: 'Products', headings: headings.split(/,\s*/).map((name) => ({ name })), pages: pages() };
}

const spreadsheet = (rows: number): StreamedTable =>
  tableOf('SKU, Name, Description, Brand, Category, Price, Stock, Weight (g)', rows, (row) => [
    `SKU-${row}`,
    nameOf(row),
    words(row, 44),
    `Maker ${row % 500}`,
    `Department ${row % 20} > Shelf ${row % 200}`,
    priceOf(row),
    row % 90,
    100 + (row % 900),
  ]);

const SHOPIFY = `Handle, Title, Body (HTML), Vendor, Type, Image Src, Option1 Name, Option1 Value, Variant SKU,
  Variant Grams, Variant Inventory Tracker, Variant Inventory Qty, Variant Price`;

function shopifyRow(row: number): Cell[] {
  const product = Math.floor(row / SIZES.length);
  const own = (): Cell[] => [
    nameOf(product),
    `<p>${words(product, 175)}</p>`,
    `Maker ${product % 500}`,
    `Shelf ${product % 200}`,
    `https://images.example/${product}.jpg`,
    'Size',
  ];
  const variant = [SIZES[row % SIZES.length] ?? '', `SKU-${row}`, 100 + (row % 900), 'shopify', row % 90, priceOf(row)];
  return [`product-${product}`, ...(row % SIZES.length === 0 ? own() : Array(6).fill(null)), ...variant];
}

export const fileMakers = new Map<string, FileMaker>([
  ['shopify', (rows) => csvOf(tableOf(SHOPIFY, rows, shopifyRow))],
  ['spreadsheet', (rows) => csvOf(spreadsheet(rows))],
  ['xlsx', (rows) => xlsxOf(spreadsheet(rows))],
]);
