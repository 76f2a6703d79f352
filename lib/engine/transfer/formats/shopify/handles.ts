import type { Row, RowGroup, Table } from '@/lib/engine/transfer/files/table';
import { isSumLabel } from '@/lib/engine/transfer/formats/recognise';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { ProductDraft } from '@/lib/engine/transfer/products/drafts';
import { importProducts } from '@/lib/engine/transfer/products/import-products';
import type { Progress } from '@/lib/engine/transfer/progress';
import { slug as slugField } from '@/lib/platform/operations/fields';
import { slugFrom } from '@/lib/platform/text/slugs';
import type { IdentifyingSheet } from './columns';

export type ProductRows = RowGroup['rows'];

/** No slug starts so. */
const UNUSABLE = '!';

/** Imports one product for each handle, wherever its rows stand. */
export async function importByHandle(
  table: Table,
  sheet: IdentifyingSheet,
  run: ImportRun,
  progress: Progress,
  read: (rows: ProductRows) => Omit<ProductDraft, 'row' | 'slug' | 'isSlugFromName'>,
): Promise<void> {
  let above: string | undefined;
  const groups = await table.groupBy((row) => {
    const key = keyOf(sheet, row);
    if (key) above = key;
    // A row that has lost its handle is most likely part of the product above, which is not whole without it.
    return key === null ? above : key;
  });

  function draftOf({ key: slug, rows: [first, ...others] }: RowGroup): ProductDraft | never[] {
    if (slug.startsWith(UNUSABLE)) {
      run.tally.count('products', 'skipped');
      return [];
    }
    const own = others.filter((row) => !isNamesake(row, first, slug));
    const rows: ProductRows = [first, ...own.filter((row) => sheet.raw(row, 'slug') || sheet.raw(row, 'name'))];
    const isSlugFromName = !rows.some((row) => sheet.raw(row, 'slug'));
    return { row: first.number, otherRows: own.map(({ number }) => number), slug, isSlugFromName, ...read(rows) };
  }

  function isNamesake(row: Row, first: Row, slug: string): boolean {
    const title = sheet.raw(row, 'name');
    if (sheet.raw(row, 'slug') || !title || title === sheet.raw(first, 'name')) return false;
    sheet.reject(row, 'name', 'titlesShareSlug', { slug, first: first.number });
    run.tally.count('products', 'skipped');
    return true;
  }

  async function* drafts(reading: Progress): AsyncIterable<ProductDraft[]> {
    for await (const batch of groups(reading)) yield batch.flatMap(draftOf);
  }
  await importProducts(run, drafts, progress);
}

/** Null for a row without a handle or a title, and undefined for one that is no product's. */
function keyOf(sheet: IdentifyingSheet, row: Row): string | null | undefined {
  const handle = sheet.raw(row, 'slug')?.replace(/^'/, '').normalize();
  if (handle) return slugOfHandle(sheet, row, handle) ?? UNUSABLE + handle;
  const title = sheet.raw(row, 'name');
  const slug = slugFrom(title ?? '');
  if (isSumLabel(slug)) return sheet.reject(row, 'name', 'sumRow');
  if (!slug) sheet.reject(row, 'slug', 'noHandle');
  return slug || (title ? UNUSABLE + title : null);
}

function slugOfHandle(sheet: IdentifyingSheet, row: Row, handle: string): string | undefined {
  const plain = handle.replace(/[™®©]/g, '');
  if (plain !== handle) sheet.findings.warnOnce(row.number, 'markInHandle');
  return slugField.safeParse(plain).data ?? sheet.reject(row, 'slug', 'badHandle');
}
