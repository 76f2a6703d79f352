import { productLimits } from '@/lib/engine/catalog/product-input';
import { placesByName } from '@/lib/engine/transfer/files/columns';
import { Sheet } from '@/lib/engine/transfer/files/sheet';
import { headerKey, type Row, type Table } from '@/lib/engine/transfer/files/table';
import type { TableFormat } from '@/lib/engine/transfer/formats/format';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { keyOf, type ProductDraft, type VariantDraft } from '@/lib/engine/transfer/products/drafts';
import { identifyingNames } from './columns';
import { importByHandle } from './handles';
import { readOptions } from './options';

const names = {
  ...identifyingNames,
  location: ['Location'],
  stock: ['Available', 'Available (not editable)'],
  onHand: ['On hand', 'On hand (current)'],
  newOnHand: ['On hand (new)'],
};

type Column = keyof typeof names | `stock${number}`;

interface Inventory {
  sheet: Sheet<Column>;
  /** In the older layout, which has a column for each location instead of a row. */
  locations: Column[];
}

/** A shop with several locations exports its products without quantities, and these in a file of their own. */
export const shopifyInventory: TableFormat = {
  code: 'shopify-inventory',
  isHeader(cells) {
    const keys = cells.map(headerKey);
    const isCounted =
      keys.includes('coo') || (keys.includes('location') && keys.some((key) => key.startsWith('onhand')));
    return keys.includes('handle') && isCounted && !keys.some((key) => /^(variant)?price$/.test(key));
  },
  async read(table, run, progress) {
    const inventory = openInventory(table, run);
    await importByHandle(table, inventory.sheet, run, progress, (rows) => readCounts(inventory, rows));
  },
};

function openInventory(table: Table, run: ImportRun): Inventory {
  const places = new Map<Column, number[]>(placesByName(table, names));
  const locations: Column[] = [];
  if (!(['stock', 'onHand', 'newOnHand'] as const).some((column) => places.has(column))) {
    const keys = table.header.cells.map(headerKey);
    const taken = [...places.values()].flat();
    for (let place = keys.indexOf('coo') + 1; place < keys.length; place += 1) {
      if (taken.includes(place) || keys[place] === 'hscode') continue;
      locations.push(`stock${place}`);
      places.set(`stock${place}`, [place]);
    }
  }
  return { sheet: new Sheet<Column>(table, { places }, run), locations };
}

/** A variant's stock is what all of its locations have to sell. */
function readCounts(
  inventory: Inventory,
  rows: Row[],
): Pick<ProductDraft, 'optionNames' | 'variants' | 'images' | 'isStockCount'> {
  const { sheet } = inventory;
  const options = readOptions(sheet, rows);
  const variants = new Map<string, VariantDraft & { stock?: number }>();
  const firstRows = new Map<string, number>();
  for (const row of rows) {
    const optionValues = options.valuesIn(row);
    const sku = sheet.code(row, 'sku') ?? undefined;
    const key = keyOf(options.names ? optionValues : [sku ?? '']);
    const place = key + (sheet.raw(row, 'location') ?? '');
    const first = firstRows.get(place);
    if (first) sheet.reject(row, 'location', 'countedTwice', { first });
    else firstRows.set(place, row.number);

    const variant = variants.get(key) ?? { row: row.number, optionValues, sku };
    for (const count of countsIn(inventory, row)) if (count !== undefined) variant.stock = (variant.stock ?? 0) + count;
    variants.set(key, variant);
  }
  for (const variant of variants.values()) {
    const { row, stock: quantity } = variant;
    if (quantity && quantity < 0) sheet.findings.warn(row, 'negativeStock', { quantity });
    variant.stock &&= Math.min(Math.max(0, variant.stock), productLimits.count);
  }
  return { optionNames: options.names, variants: [...variants.values()], images: [], isStockCount: true };
}

function countsIn({ sheet, locations }: Inventory, row: Row): (number | undefined)[] {
  const count = (column: Column): number | undefined =>
    /^not stocked$/i.test(sheet.raw(row, column) ?? '') ? undefined : (sheet.integer(row, column) ?? undefined);
  if (locations.length > 0) return locations.map(count);
  const [available, onHand, recounted] = [count('stock'), count('onHand'), count('newOnHand')];
  if (recounted === undefined) return [available ?? onHand];
  // What is on hand includes units that are promised to orders.
  return [recounted - (onHand !== undefined && available !== undefined ? onHand - available : 0)];
}
