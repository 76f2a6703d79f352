import { readCsv } from './files/csv';
import { decodeText } from './files/decode';
import { unpack } from './files/unpack';
import { type Findings, Refusal } from './findings';
import type { ProductFormat } from './formats/format';
import { shopifyProducts } from './formats/shopify-products';
import { spreadsheetProducts } from './formats/spreadsheet-products';
import { checkDrafts } from './products/check-drafts';
import type { ProductDraft } from './products/drafts';
import { stretchOf } from './progress';

/** The first whose header is found reads the file. */
const formats: ProductFormat[] = [shopifyProducts, spreadsheetProducts];

/** Bytes to text, text to rows, rows to drafts. It takes the progress bar to 40. */
export async function readProductFile(
  file: Buffer | null,
  currency: string,
  findings: Findings,
  reportProgress: (percent: number) => Promise<void>,
): Promise<{ format: string | null; drafts: ProductDraft[] }> {
  const formatOf = (header: string[]): ProductFormat | undefined => formats.find((format) => format.isHeader(header));
  try {
    if (!file) throw new Refusal('uploadGone');
    const text = decodeText(await unpack(file), findings);
    const table = await readCsv(text, (cells) => !!formatOf(cells), findings, stretchOf(reportProgress, 0, 15));
    const format = formatOf(table.header.cells);
    if (!format) throw new Refusal('noHeader');
    const drafts = await format.read(table, currency, findings, stretchOf(reportProgress, 15, 40));
    checkDrafts(drafts, findings);
    return { format: format.code, drafts };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    findings.error(error.row, error.key, error.values);
    return { format: null, drafts: [] };
  }
}
