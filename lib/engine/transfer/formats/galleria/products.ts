import { products } from '@/lib/engine/catalog/schema';
import { readTaxClasses } from '@/lib/engine/tax/classes';
import type { Row } from '@/lib/engine/transfer/files/table';
import type { TableFormat } from '@/lib/engine/transfer/formats/format';
import { isSumLabel } from '@/lib/engine/transfer/formats/recognise';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { ProductDraft } from '@/lib/engine/transfer/products/drafts';
import { importProducts } from '@/lib/engine/transfer/products/import-products';
import type { Progress } from '@/lib/engine/transfer/progress';
import { ensureTaxClasses } from '@/lib/engine/transfer/tax/ensure-classes';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { slug as slugField } from '@/lib/platform/operations/fields';
import { slugFrom } from '@/lib/platform/text/slugs';
import { isGalleriaHeader } from './columns';
import { ProductRows } from './product-rows';
import { ProductSheet } from './product-sheet';
import { readProduct } from './read-product';

export const galleriaProducts: TableFormat = {
  code: 'galleria',
  isHeader: isGalleriaHeader,
  async read(table, run, progress) {
    const sheet = new ProductSheet(table, run);
    const groups = await table.groupBy((row) => slugOf(sheet, row));
    const taxClasses = await taxClassesInUse(run.context);

    async function* drafts(reading: Progress): AsyncIterable<ProductDraft[]> {
      for await (const batch of groups(reading)) {
        const read = batch.map(({ key, rows }) => {
          const draft = readProduct(new ProductRows(sheet, rows), key, run.context.store);
          return { draft, isMoreThanItsRows: rows.some((row) => sheet.raw(row, 'productKind')) };
        });
        const all = read.map(({ draft }) => draft);
        await addTaxClasses(run, all, taxClasses);
        await holdBackNew(
          run,
          read.flatMap(({ draft, isMoreThanItsRows }) => (isMoreThanItsRows ? draft : [])),
        );
        yield all;
      }
    }
    await importProducts(run, drafts, progress);
  },
};

function slugOf(sheet: ProductSheet, row: Row): string | undefined {
  const given = sheet.raw(row, 'slug');
  if (given) return slugField.safeParse(given).data ?? sheet.reject(row, 'slug', 'badSlug');
  const slug = slugFrom(sheet.raw(row, 'name') ?? '');
  if (isSumLabel(slug)) return sheet.reject(row, 'name', 'sumRow');
  return slug || sheet.reject(row, 'slug', 'noSlug');
}

/** A shared product may name a class of a sibling's, which this store lacks. */
async function taxClassesInUse(context: StoreContext): Promise<Set<string>> {
  const named = await context.db.selectDistinct({ code: products.taxClass }).from(products);
  return new Set([...named, ...(await readTaxClasses(context))].map(({ code }) => code));
}

async function addTaxClasses(run: ImportRun, drafts: ProductDraft[], known: Set<string>): Promise<void> {
  const missing = drafts.flatMap(({ row, taxClass: code }) => {
    if (!code || known.has(code) || run.findings.isAtFault(row)) return [];
    known.add(code);
    run.findings.warn(row, 'newTaxClass', { code });
    return { row, code, name: code };
  });
  await ensureTaxClasses(run, missing);
}

/** A gift card, a bundle or a download that arrives without what it delivers must not be sold as it is. */
async function holdBackNew({ context: { db }, findings }: ImportRun, drafts: ProductDraft[]): Promise<void> {
  if (drafts.length === 0) return;
  const slugs = drafts.map(({ slug }) => slug);
  const stored = await db.select({ slug: products.slug }).from(products).where(isAnyOf(products.slug, slugs));
  const known = new Set(stored.map(({ slug }) => slug));
  for (const draft of drafts.filter(({ slug }) => !known.has(slug))) {
    draft.published = false;
    findings.warn(draft.row, 'arrivesIncomplete', { slug: draft.slug });
  }
}
