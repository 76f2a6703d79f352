import { type SQL, sql } from 'drizzle-orm';
import { listSpecials } from '@/lib/engine/catalog/prices/read-specials';
import { matchesFilter, productFilter } from '@/lib/engine/catalog/product-filter';
import { getStaffProduct, listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { intoParts, writePart } from '@/lib/engine/transfer/formats/galleria/notation';
import { onlyRow } from '@/lib/platform/db/columns';
import { type Cell, textOf } from '@/lib/platform/files/cells';
import { fileStream } from '@/lib/platform/files/stream';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { exportFile, exportFormat, mayRead, requireReading } from './export-file';
import { type ProductColumn, type ProductLayout, type ProductSource, productColumns } from './product-columns';
import { knowsAllOf, readLabels } from './product-labels';
import { readExportedProducts } from './read-products';
import { selectPages } from './selection';

/** So that a file without options shows where they would go. */
const FEWEST_OPTIONS = 1;

const listed = sql`listings join products on products.id = listings.product_id
  left join manufacturers on manufacturers.id = products.manufacturer_id`;

export const productReaders = [listStaffProducts, getStaffProduct];

export const exportProducts = defineOperation({
  name: 'exportProducts',
  summary: 'Download products as CSV or xlsx, with a row for each variant, in a file that can be imported again',
  route: 'GET /admin/exports/products',
  access: { panel: 'exports', right: 'read' },
  input: productFilter.extend({ format: exportFormat }),
  output: fileStream,
  async run(context, { format, ...filter }) {
    requireReading(context, productReaders);
    const where = matchesFilter(filter, context.language);
    const pages = await selectPages(context.db, {
      id: sql`products.id`,
      from: listed,
      where,
      orderBy: sql`products.slug`,
      weight: sql`1 + pg_column_size(products.description) / 2000
        + case when products.option_names = '[]' then 0 else (select count(*) from variants where product_id = products.id) end`,
    });
    const layout = await layoutFor(context, where);
    const columns = productColumns(layout);
    let labels = await readLabels(context);

    async function readRows(ids: string[]): Promise<Cell[][]> {
      const products = await readExportedProducts(context, ids);
      // The headings have been sent, and have no room for an option that was added since.
      if (products.some(({ optionNames }) => optionNames.length > layout.options)) throw new Problem('conflict');
      if (!products.every((product) => knowsAllOf(labels, product))) labels = await readLabels(context);
      return products.flatMap((product) => rowsOf({ ...product, labels }, columns));
    }
    return exportFile(context, format, { title: 'Products', headings: columns, pages, readRows });
  },
});

/** A shared product may have been written in a language that this store does not offer. */
async function layoutFor(context: StoreContext, where: SQL | undefined): Promise<ProductLayout> {
  const { db, store } = context;
  const { options, languages } = onlyRow(
    await db.execute<{ options: number | null; languages: string[] | null }>(sql`
      select max(jsonb_array_length(products.option_names)) as options,
        json_agg(distinct language) filter (where language is not null) as languages
      from ${listed} left join lateral (
        select jsonb_object_keys(text) as language
        from jsonb_array_elements(products.option_names || products.name) text
        union all
        select jsonb_object_keys(text) from variants, jsonb_array_elements(option_values) text
        where products.option_names <> '[]' and product_id = products.id
      ) written on true
      where ${where ?? sql`true`}`),
  );
  const all = new Set([...store.furtherLanguages, ...(languages ?? [])]);
  return {
    store,
    furtherLanguages: [...all].filter((language) => language !== store.language),
    options: Math.max(FEWEST_OPTIONS, options ?? 0),
    hasSpecials: mayRead(context, [listSpecials]),
  };
}

/** A row for each variant, and below them a row for each further part of cells that are too long. */
function rowsOf(product: ProductSource, columns: ProductColumn[]): Cell[][] {
  const [first = [], ...others] = product.variants.map((variant, at) =>
    columns.map(
      ({ ofVariant, ofProduct }) => ofVariant?.(variant, product) ?? (at === 0 ? ofProduct?.(product) : null) ?? null,
    ),
  );
  const parts = first.map((cell) => intoParts(textOf(cell)));
  const count = Math.max(...parts.map(({ length }) => length));
  if (count === 1) return [first, ...others];

  const [start = [], ...rest] = Array.from({ length: count }, (_, number) =>
    columns.map(({ field }, at): Cell => {
      if (field === 'part') return writePart(number + 1, count);
      if (parts[at]?.length !== 1) return parts[at]?.[number] ?? null;
      return number === 0 || field === 'slug' ? (first[at] ?? null) : null;
    }),
  );
  return [start, ...others, ...rest];
}
