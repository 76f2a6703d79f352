import { productLimits } from '@/lib/engine/catalog/product-input';
import type { Sheet } from '@/lib/engine/transfer/files/sheet';
import type { Row } from '@/lib/engine/transfer/files/table';

const SUM_WORDS = [
  '(grand\\W|sub\\W?|sous\\W)?totals?(\\W(g[eé]n[eé]ral|value|stock))?',
  'sum|suma|somme|totaal|totale|totales|totaux',
  '(gesamt|zwischen|end)?summe|(ins)?gesamt|gesamt(ergebnis|wert|betrag)',
];
const SUM_LABEL = new RegExp(`^\\W*(${SUM_WORDS.join('|')})\\W*$`, 'i');

export const isSumLabel = (text: string): boolean => SUM_LABEL.test(text);

type NamingSheet = Pick<Sheet<'name' | 'sku'>, 'raw' | 'findings'>;

/** Reports one as an error. A product may be called Total, if it has a SKU too. */
export function isRowOfSums(sheet: NamingSheet, row: Row): boolean {
  const label = row.cells.find(Boolean) ?? '';
  if (!isSumLabel(label) || (sheet.raw(row, 'name') && sheet.raw(row, 'sku'))) return false;
  sheet.findings.error(row.number, 'sumRowOfSheet', { value: label });
  return true;
}

/** What the product form accepts, so that an imported product can be saved there unchanged. */
export const isPictureAddress = (text: string): boolean =>
  text.length <= productLimits.address && /^https?:\/\/\P{Cc}+$/iu.test(text) && URL.canParse(text);
