import type { Row } from '@/lib/engine/transfer/files/table';
import type { VariantDraft } from '@/lib/engine/transfer/products/drafts';
import { statusOf } from './cells';
import { idOf } from './families';
import type { Family, WooFile } from './family';
import { downloadsOf } from './read-downloads';
import { readCount, readPrices, readReorderLevel, readWeight, stockOf, takesBackOrders } from './read-offer';

/** Only a variant that has files, or that another product offers, needs to be found again. */
export function variantKey({ sheet, offered }: WooFile, row: Row, place: number): string | undefined {
  const { kind, isDownloadable } = sheet.typeOf(row);
  if (kind === 'variation' && place === 0 && offered.has(idOf(sheet, row))) return idOf(sheet, row);
  return isDownloadable ? `row:${row.number}:${place}` : undefined;
}

function readVariant(family: Family, row: Row): VariantDraft {
  const { sheet } = family;
  // Its faults must be known before anything of the product is written.
  downloadsOf(family, row);
  return {
    row: row.number,
    key: variantKey(family, row, 0),
    optionValues: [],
    sku: sheet.code(row, 'sku'),
    barcode: sheet.code(row, 'barcode'),
    ...readPrices(sheet, row),
    reorderLevel: readReorderLevel(sheet, row),
    weightGrams: readWeight(sheet, row),
  };
}

function noteBackOrders({ sheet, run }: Family, row: Row, count: unknown): void {
  const isStopped = takesBackOrders(sheet, row) && typeof count === 'number' && !run.context.store.allowsBackOrders;
  if (isStopped) sheet.findings.warnOnce(row.number, 'continueSelling');
}

export function readOnlyVariant(family: Family, row: Row): VariantDraft {
  const { sheet } = family;
  if (sheet.typeOf(row).kind === 'external') return { ...readVariant(family, row), stock: null };
  const count = readCount(sheet, row);
  noteBackOrders(family, row, count);
  return { ...readVariant(family, row), stock: stockOf(sheet, row, count) };
}

/** Shares that add up to the whole, the larger ones first. */
const shareOf = (whole: number, parts: number, place: number): number =>
  Math.floor(whole / parts) + (place < whole % parts ? 1 : 0);

/** What a variation leaves blank is its parent's. A count that several variants would share is divided among them. */
export function readVariations(family: Family, combinations: Map<Row, string[][]>): VariantDraft[] {
  const { sheet, head } = family;
  const parent = head && {
    count: readCount(sheet, head),
    weightGrams: readWeight(sheet, head),
    reorderLevel: readReorderLevel(sheet, head),
    isPublished: statusOf(sheet, head) === 'published',
  };
  const sharers: VariantDraft[] = [];

  const variants = [...combinations].flatMap(([row, made]) => {
    const own = readVariant(family, row);
    const count = readCount(sheet, row);
    const status = statusOf(sheet, row);
    // The variations of a draft are exported as drafts too.
    const isDisabled = status === 'private' || (status === 'draft' && parent?.isPublished);
    if (isDisabled) sheet.findings.warn(row.number, 'variationDisabled');
    if (made.length > 1 && count) sheet.findings.warnOnce(row.number, 'stockDivided');
    noteBackOrders(family, row, count ?? parent?.count);
    // Without the parent's row, a blank cell says nothing of what the variation inherits.
    const inheritsStock = !head && sheet.word(row, 'stock') === 'parent';
    const stock = isDisabled ? 0 : stockOf(sheet, row, inheritsStock ? undefined : count);

    return made.map((optionValues, place) => {
      const variant: VariantDraft = {
        ...own,
        key: variantKey(family, row, place),
        optionValues,
        weightGrams: own.weightGrams ?? parent?.weightGrams,
        reorderLevel: own.reorderLevel ?? parent?.reorderLevel,
        stock: typeof stock === 'number' ? shareOf(stock, made.length, place) : stock,
      };
      if (stock === null && typeof parent?.count === 'number') sharers.push(variant);
      return variant;
    });
  });

  for (const [place, variant] of sharers.entries()) variant.stock = shareOf(parent?.count ?? 0, sharers.length, place);
  if (sharers.length > 1 && parent?.count) sheet.findings.warnOnce(family.first.number, 'stockDivided');
  return variants;
}
