import type { Table } from '@/lib/engine/transfer/files/table';
import type { TableFormat } from '@/lib/engine/transfer/formats/format';
import { type ProductDraft, rowsOf } from '@/lib/engine/transfer/products/drafts';
import { importDownloads, type VariantFiles } from '@/lib/engine/transfer/products/import-downloads';
import { importProducts } from '@/lib/engine/transfer/products/import-products';
import { type Progress, partOf } from '@/lib/engine/transfer/progress';
import { ensureTaxClasses } from '@/lib/engine/transfer/tax/ensure-classes';
import { layoutOf } from './columns';
import { familiesIn } from './families';
import type { WooFile } from './family';
import { isWooHeader, isWooTable } from './headers';
import { downloadsOf } from './read-downloads';
import { readProduct } from './read-product';
import { variantKey } from './read-variants';
import { WooSheet } from './sheet';

export const wooProducts: TableFormat = {
  code: 'woocommerce',
  isHeader: isWooHeader,
  recognises: isWooTable,
  async read(table, run, progress) {
    const layout = layoutOf(table);
    const sheet = new WooSheet(table, { places: layout.places, amounts: ['price', 'special'] }, run);
    await sheet.recallParents(run.context.db);
    const { groups, offered } = await familiesIn(table, sheet, layout, partOf(progress, 0, 0.1));
    const taxClasses = table.profiles[layout.places.get('taxClass')?.[0] ?? -1]?.values ?? [];
    const file: WooFile = { run, sheet, layout, offered, namesInheritedTax: taxClasses.includes('parent') };

    async function* drafts(reading: Progress): AsyncIterable<ProductDraft[]> {
      for await (const batch of groups(reading)) {
        const read = batch.map(({ rows }) => readProduct(file, rows));
        const sound = read.filter(({ draft }) => !rowsOf(draft).some((row) => run.findings.isAtFault(row)));
        const classes = sound.flatMap(({ taxClass }) => taxClass ?? []);
        for (const { row, code } of await ensureTaxClasses(run, classes))
          run.findings.warn(row, 'newTaxClass', { code });
        yield read.map(({ draft }) => draft);
      }
    }
    const { variants } = await importProducts(run, drafts, partOf(progress, 0.1, 0.95));
    if (variants.size > 0) await bringDownloads(file, table, variants, partOf(progress, 0.95, 1));
  },
};

async function bringDownloads(
  file: WooFile,
  table: Table,
  ids: Map<string, string>,
  progress: Progress,
): Promise<void> {
  for await (const rows of table.batches(progress)) {
    const wanted: VariantFiles[] = [];
    for (const row of rows) {
      for (let place = 0; ; place += 1) {
        const variantId = ids.get(variantKey(file, row, place) ?? '');
        const files = variantId && downloadsOf(file, row);
        if (!files) break;
        wanted.push({ row: row.number, variantId, files });
      }
    }
    await importDownloads(file.run, wanted);
  }
}
