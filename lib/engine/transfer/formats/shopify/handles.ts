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

  /** Two titles, or two handles but for their symbols, may make one slug, and are not one product for that. */
  function isNamesake(row: Row, first: Row, slug: string): boolean {
    const [handle, title] = [handleIn(sheet, row), sheet.raw(row, 'name')];
    const firstHandle = handleIn(sheet, first) ?? handle;
    if (handle ? handle.toLowerCase() === firstHandle?.toLowerCase() : !title || title === sheet.raw(first, 'name'))
      return false;
    sheet.reject(row, handle ? 'slug' : 'name', 'titlesShareSlug', { slug, first: first.number });
    if (title) run.tally.count('products', 'skipped');
    return true;
  }

  async function* drafts(reading: Progress): AsyncIterable<ProductDraft[]> {
    for await (const batch of groups(reading)) yield batch.flatMap(draftOf);
  }
  await importProducts(run, drafts, progress);
}

const handleIn = (sheet: IdentifyingSheet, row: Row): string | undefined =>
  sheet.raw(row, 'slug')?.replace(/^'/, '').normalize();

/** Null for a row without a handle or a title, and undefined for one that is no product's. */
function keyOf(sheet: IdentifyingSheet, row: Row): string | null | undefined {
  const handle = handleIn(sheet, row);
  // Shopify writes handles in lower case.
  if (handle && isSumLabel(handle) && handle !== slugFrom(handle)) return sheet.reject(row, 'slug', 'sumRowAsHandle');
  if (handle) return slugOfHandle(sheet, row, handle) ?? UNUSABLE + handle;
  const title = sheet.raw(row, 'name');
  const slug = slugFrom(title ?? '');
  if (isSumLabel(slug)) return sheet.reject(row, 'name', 'sumRow');
  if (!slug) sheet.reject(row, 'slug', 'noHandle');
  return slug || (title ? UNUSABLE + title : null);
}

/** Shopify keeps whatever is not ASCII in a handle, such as ™, 【】 and emoji. */
export function withoutSymbols(handle: string): string {
  const plain = handle.replace(/[^\p{ASCII}\p{L}\p{M}\p{N}]|\p{Variation_Selector}|\p{Me}/gu, '');
  return plain === handle ? handle : plain.replace(/^-+|-(?=-|$)/g, '');
}

function slugOfHandle(sheet: IdentifyingSheet, row: Row, handle: string): string | undefined {
  const plain = withoutSymbols(handle);
  if (plain !== handle) sheet.findings.warnOnce(row.number, 'markInHandle');
  return slugField.safeParse(plain).data ?? sheet.reject(row, 'slug', 'badHandle');
}
