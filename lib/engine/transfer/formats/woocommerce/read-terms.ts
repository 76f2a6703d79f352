import type { Row } from '@/lib/engine/transfer/files/table';
import type { ProductDraft } from '@/lib/engine/transfer/products/drafts';
import type { TaxClassDraft } from '@/lib/engine/transfer/tax/drafts';
import type { Family } from './family';
import { taxClassFrom } from './tax-class';

// WooCommerce says these of each variation, and the catalogue of a whole product.

const isTaxedByStatus = new Map([
  ['taxable', true],
  ['shipping', false],
  ['none', false],
]);

export function readTax(family: Family, head: Row): { isTaxed?: boolean; taxClass?: TaxClassDraft } {
  const { sheet, variations, namesInheritedTax } = family;
  const status = sheet.word(head, 'taxStatus');
  const isTaxed = status
    ? (isTaxedByStatus.get(status) ?? sheet.reject(head, 'taxStatus', 'unknownTaxStatus'))
    : undefined;
  if (isTaxed === false || !sheet.has('taxClass')) return { isTaxed };

  const classOf = (row: Row): TaxClassDraft => taxClassFrom(row.number, sheet.text(row, 'taxClass') ?? '');
  const own = classOf(head);
  const inherits = (row: Row): boolean =>
    ['parent', ...(namesInheritedTax ? [] : [''])].includes(sheet.word(row, 'taxClass'));
  const classes = variations.map((row) => (inherits(row) ? own : classOf(row)));
  const [first = own] = classes;
  if (classes.every(({ code }) => code === first.code)) return { taxClass: first };
  for (const { row, code } of classes) if (code !== own.code) sheet.findings.warn(row, 'variationTaxClass');
  return { taxClass: own };
}

export function needsShipping(
  { sheet, variations }: Family,
  head: Row,
  variants: ProductDraft['variants'],
): boolean | undefined {
  const rows = variations.length > 0 ? variations : [head];
  if (!rows.every((row) => sheet.raw(row, 'type') && ['simple', 'variation'].includes(sheet.typeOf(row).kind ?? ''))) {
    return undefined;
  }
  const weighed = new Set(variants.flatMap(({ row, weightGrams }) => (weightGrams ? row : [])));
  const unshipped = rows.filter((row) => {
    const { isVirtual, isDownloadable } = sheet.typeOf(row);
    if (isVirtual || !isDownloadable || weighed.has(row.number)) return isVirtual;
    sheet.findings.warnOnce(row.number, 'downloadShipsNothing');
    return true;
  });
  if (unshipped[0] && unshipped.length < rows.length) sheet.findings.warn(unshipped[0].number, 'virtualVariation');
  return unshipped.length < rows.length;
}
