import { type SQL, sql } from 'drizzle-orm';
import { basePriceAfter } from '@/lib/engine/catalog/base-price';
import { manufacturerIdsByName } from '@/lib/engine/catalog/manufacturers';
import { productImages } from '@/lib/engine/catalog/schema';
import { recordCounts } from '@/lib/engine/catalog/stock-ledger';
import { inBatches, type Progress } from '@/lib/engine/transfer/progress';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { planForBulkWrite, refreshStatistics } from '@/lib/platform/db/statistics';
import type { StoreContext } from '@/lib/platform/operations/define';
import { areStoredImages, isStoredAlready } from './changes';
import type { PlannedProduct } from './plan-products';

const joinedColumns = {
  manufacturers: ['catalog_id', 'id'],
  products: ['catalog_id', 'id', 'slug', 'manufacturer_id'],
  variants: ['catalog_id', 'id', 'product_id'],
  product_images: ['catalog_id', 'product_id'],
  listings: ['store_id', 'catalog_id', 'product_id', 'published'],
  listing_prices: ['store_id', 'catalog_id', 'product_id', 'variant_id'],
  categories: ['store_id', 'id'],
  listing_categories: ['store_id', 'category_id', 'product_id'],
};

/**
 * A fixed number of statements for each batch of products. Changes are upserts rather than joins: an upsert finds its
 * row by the key's index, whatever the planner believes about the table.
 */
export async function writeProducts(context: StoreContext, plan: PlannedProduct[], progress: Progress): Promise<void> {
  const { db, store } = context;
  const makers = await manufacturerIdsByName(db, [...new Set(plan.flatMap(({ manufacturer }) => manufacturer ?? []))]);
  await inBatches(plan, progress, async (batch) => {
    await planForBulkWrite(db);
    await writeDetails(context, batch, makers);
    await writeVariants(context, batch);
    await writeImages(db, batch);
    await writeCategories(db, batch);
  });
  const added = plan.filter(({ stored }) => !stored).length;
  await refreshStatistics(db, added, joinedColumns);
  context.invalidate(`catalog:${store.catalogId}`);
}

async function withRows(db: Db, rows: object[], statement: (records: SQL) => SQL): Promise<void> {
  if (rows.length > 0) await db.execute(statement(sql`jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)`));
}

async function writeDetails(
  { db, now }: StoreContext,
  batch: PlannedProduct[],
  makers: Map<string, string>,
): Promise<void> {
  const createdAt = sql`${now.toISOString()}::timestamptz`;
  const details = batch.flatMap(
    ({ id, slug, stored, name, description, model, optionNames, shipping, taxClass, manufacturer }) => {
      const manufacturerId =
        manufacturer === undefined ? stored?.manufacturerId : manufacturer && makers.get(manufacturer);
      const row = { id, slug, name, description, model, optionNames, shipping, taxClass, manufacturerId };
      return isStoredAlready(row, stored) ? [] : row;
    },
  );
  await withRows(
    db,
    details,
    (records) => sql`
      insert into products (id, slug, name, description, model, option_names, shipping, tax_class, manufacturer_id,
        created_at)
      select *, ${createdAt} from ${records}
        as r (id uuid, slug text, name jsonb, description jsonb, model text, "optionNames" jsonb, shipping text,
          "taxClass" text, "manufacturerId" uuid)
      on conflict (catalog_id, id) do update set name = excluded.name, description = excluded.description,
        option_names = excluded.option_names, shipping = excluded.shipping, tax_class = excluded.tax_class,
        model = excluded.model, manufacturer_id = excluded.manufacturer_id`,
  );
  await withRows(
    db,
    batch.flatMap(({ id, published, stored }) => (published === stored?.published ? [] : { id, published })),
    (records) => sql`
      insert into listings (product_id, published, created_at)
      select *, ${createdAt} from ${records} as r (id uuid, published boolean)
      on conflict (store_id, product_id) do update set published = excluded.published`,
  );
}

async function writeVariants(context: StoreContext, batch: PlannedProduct[]): Promise<void> {
  const { db, store } = context;
  const variants = batch.flatMap(({ id, variants, stored }) =>
    variants.map((variant) => ({ ...variant, productId: id, isShared: stored?.isShared ?? false })),
  );
  await withRows(
    db,
    variants.flatMap(({ row: _row, stored, price, listPrice, isShared, ...fields }) => {
      const base = basePriceAfter(stored, price === null ? undefined : { price, listPrice }, store.currency, isShared);
      return isStoredAlready({ ...fields, ...base }, stored) ? [] : { ...fields, ...base };
    }),
    (records) => sql`
      insert into variants (id, product_id, position, option_values, sku, barcode, stock, weight_grams, image,
        base_price, base_list_price, base_currency)
      select * from ${records} as r (id uuid, "productId" uuid, position int, "optionValues" jsonb, sku text,
        barcode text, stock int, "weightGrams" int, image text, "basePrice" bigint, "baseListPrice" bigint,
        "baseCurrency" text)
      on conflict (catalog_id, id) do update set option_values = excluded.option_values, sku = excluded.sku,
        barcode = excluded.barcode, stock = excluded.stock, weight_grams = excluded.weight_grams, image = excluded.image,
        base_price = excluded.base_price, base_list_price = excluded.base_list_price,
        base_currency = excluded.base_currency`,
  );
  await recordCounts(
    context,
    'import',
    variants.map(({ id, stored, stock }) => ({ variantId: id, before: stored, stock })),
  );
  await withRows(
    db,
    variants.flatMap(({ id, productId, price, listPrice, stored }) =>
      price === null || isStoredAlready({ price, listPrice }, stored?.listed)
        ? []
        : { id, productId, price, listPrice },
    ),
    (records) => sql`
      insert into listing_prices (variant_id, product_id, price, list_price)
      select * from ${records} as r (id uuid, "productId" uuid, price bigint, "listPrice" bigint)
      on conflict (store_id, variant_id) do update set price = excluded.price, list_price = excluded.list_price`,
  );
}

async function writeImages(db: Db, batch: PlannedProduct[]): Promise<void> {
  const changed = batch.flatMap(({ id, images, stored }) =>
    images && !areStoredImages(images, stored) ? { id, images, isReplaced: Boolean(stored?.images.length) } : [],
  );
  const replaced = changed.flatMap(({ id, isReplaced }) => (isReplaced ? id : []));
  if (replaced.length > 0) await db.delete(productImages).where(isAnyOf(productImages.productId, replaced));
  await withRows(
    db,
    changed.flatMap(({ id, images }) => images.map((image, position) => ({ ...image, id, position }))),
    (records) => sql`
      insert into product_images (product_id, position, key, source_url, alt)
      select * from ${records} as r (id uuid, position int, key text, "sourceUrl" text, alt jsonb)`,
  );
}

async function writeCategories(db: Db, batch: PlannedProduct[]): Promise<void> {
  await withRows(
    db,
    [...new Set(batch.flatMap(({ categories }) => categories.flat()))],
    (records) => sql`
      insert into categories (id, parent_id, slug, name)
      select * from ${records} as r (id uuid, "parentId" uuid, slug text, name jsonb)
      on conflict do nothing`,
  );
  await withRows(
    db,
    batch.flatMap(({ id, categories }) =>
      categories.flatMap((path) => path.slice(-1)).map((category) => ({ id, categoryId: category.id })),
    ),
    (records) => sql`
      insert into listing_categories (product_id, category_id) select * from ${records} as r (id uuid, "categoryId" uuid)
      on conflict do nothing`,
  );
}
