import { parseNumber } from '@/lib/engine/transfer/files/numbers';
import type { Row, RowGroup, Table } from '@/lib/engine/transfer/files/table';
import { Refusal } from '@/lib/engine/transfer/findings';
import { isRowOfSums } from '@/lib/engine/transfer/formats/recognise';
import type { Progress } from '@/lib/engine/transfer/progress';
import { detached } from '@/lib/platform/text/detached';
import { itemsOf } from './cells';
import type { WooLayout } from './columns';
import type { WooSheet } from './sheet';

export const relationColumns = ['members', 'upSells', 'crossSells'] as const;

export interface Families {
  /** Each product's rows: its own and its variations', in the order of the file. */
  groups(progress: Progress): AsyncIterable<RowGroup[]>;
  /** The `id:12` of each row that another offers. */
  offered: Set<string>;
}

/** `id:12` for a product without a SKU, and otherwise its SKU, whatever the case. */
export function referenceFrom(text: string): string {
  const id = /^id:\s*(\d+)$/i.exec(text)?.[1];
  return id ? `id:${id}` : `sku:${text.replace(/^'|^="(.*)"$/, '$1').toLowerCase()}`;
}

export const idOf = (sheet: WooSheet, row: Row): string => `id:${sheet.raw(row, 'id') ?? ''}`;

function referencesTo(sheet: WooSheet, row: Row): string[] {
  const sku = sheet.raw(row, 'sku');
  return [...(sheet.raw(row, 'id') ? [idOf(sheet, row)] : []), ...(sku ? [referenceFrom(sku)] : [])];
}

/** Gathers variations with their parents, which they name by SKU or by id, and which may stand before or after them. */
export async function familiesIn(
  table: Table,
  sheet: WooSheet,
  layout: WooLayout,
  progress: Progress,
): Promise<Families> {
  const parentRows = new Map<string, number>();
  const named = new Set<string>();
  const offered = new Set<string>();
  let saleLooksRegular = 0;
  const mayBeParent = (row: Row): boolean => {
    const { kind } = sheet.typeOf(row);
    return kind === 'variable' || (!kind && sheet.has('parent'));
  };

  for await (const rows of table.batches(progress)) {
    for (const row of rows) {
      const parent = sheet.parentOf(row);
      if (parent && sheet.typeOf(row).kind === 'variation') named.add(detached(referenceFrom(parent)));
      for (const reference of mayBeParent(row) ? referencesTo(sheet, row) : []) {
        if (!parentRows.has(reference)) parentRows.set(detached(reference), row.number);
      }
      for (const item of relationColumns.flatMap((column) => itemsOf(sheet, row, column) ?? [])) {
        if (/^id:/i.test(item)) offered.add(detached(referenceFrom(item)));
      }
      if (layout.arePricesByOrder) saleLooksRegular += doubtAboutPrices(sheet, row);
    }
  }
  if (saleLooksRegular > 0) {
    const values = { column: sheet.nameOf('special'), names: '“Sale price”, “Regular price”' };
    throw new Refusal('unsureColumn', values, table.header.number);
  }

  const groups = await table.groupBy((row) => {
    if (isRowOfSums(sheet, row)) return undefined;
    const own = `row:${row.number}`;
    if (sheet.typeOf(row).kind === 'variation') {
      // Where its cells have slipped, its parent's name has too.
      const slipped = row.isDamaged ? row.cells.map(referenceFrom).findLast((each) => parentRows.has(each)) : undefined;
      const parent = slipped ?? referenceFrom(sheet.parentOf(row) ?? '');
      if (parentRows.has(parent)) return `row:${parentRows.get(parent)}`;
      // Without its parent's SKU or any attribute, it is known only by its own SKU.
      return parent === 'sku:' || (parent.startsWith('id:') && layout.attributes.length === 0) ? own : parent;
    }
    const references = referencesTo(sheet, row).filter((reference) => named.has(reference));
    if (!mayBeParent(row)) return references.find((reference) => !parentRows.has(reference)) ?? own;
    // Translations of a product share its SKU, and each is followed by its own variations.
    for (const reference of references) parentRows.set(reference, row.number);
    return own;
  });
  return { groups, offered };
}

/** 1 if the row's sale price looks like the regular one, -1 if it looks like a sale price, and 0 without one. */
function doubtAboutPrices(sheet: WooSheet, row: Row): number {
  const [sale, regular] = (['special', 'price'] as const).map((column) => {
    const { readings } = parseNumber(sheet.raw(row, column) ?? '') ?? {};
    const decimal = readings?.['.'] ?? readings?.[','];
    return decimal && Number(`0${decimal.whole}.${decimal.fraction}`);
  });
  if (sale === undefined || sale === regular) return 0;
  return regular === undefined || sale > regular ? 1 : -1;
}
