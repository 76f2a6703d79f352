import { sql } from 'drizzle-orm';
import { type BasePrice, basePriceAfter } from '@/lib/engine/catalog/base-price';
import { specials } from '@/lib/engine/catalog/prices/schema';
import { listingCategories, productImages } from '@/lib/engine/catalog/schema';
import { specifications } from '@/lib/engine/catalog/specifications/schema';
import { recordCounts } from '@/lib/engine/catalog/stock-ledger';
import { productTags } from '@/lib/engine/catalog/tags/schema';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { planForBulkWrite } from '@/lib/platform/db/statistics';
import type { StoreContext } from '@/lib/platform/operations/define';
import { type PlannedProduct, specialsOf } from './plan-products';
import { isStoredAlready } from './planning';
import { targets } from './targets';
import { type Target, upsert } from './upsert';

/** A fixed number of statements for a batch, and none for a row that is stored already. */
export async function writeProducts(context: StoreContext, batch: PlannedProduct[]): Promise<void> {
  const { db } = context;
  await removeReplaced(
    db,
    batch.filter(({ stored }) => stored),
  );
  await planForBulkWrite(db);
  await upsert(
    db,
    targetFor(batch, targets.products),
    batch.flatMap(({ id, slug, createdAt, details, changesDetails }) =>
      changesDetails ? { id, slug, createdAt, ...details } : [],
    ),
  );
  await upsert(
    db,
    targetFor(batch, targets.listings),
    batch.flatMap(({ id, published, createdAt, stored }) =>
      published === stored?.published ? [] : { productId: id, published, createdAt },
    ),
  );
  await writeVariants(context, batch);
  await writeParts(db, batch);
}

/** Rows of new products can replace none, and are quicker to write without looking. */
const targetFor = <Row>(batch: PlannedProduct[], target: Target<Row>): Target<Row> =>
  batch.some(({ stored }) => stored) ? target : { ...target, key: undefined };

async function removeReplaced(db: Db, batch: PlannedProduct[]): Promise<void> {
  const idsOf = (isReplaced: (product: PlannedProduct) => unknown): string[] =>
    batch.filter(isReplaced).map(({ id }) => id);
  const galleries = idsOf(({ gallery }) => gallery.isChanged);
  if (galleries.length > 0) await db.delete(productImages).where(isAnyOf(productImages.productId, galleries));
  const tagged = idsOf(({ tags }) => tags);
  if (tagged.length > 0) await db.delete(productTags).where(isAnyOf(productTags.productId, tagged));
  const ended = batch.flatMap(specialsOf).flatMap(({ removed }) => removed.map(({ id }) => id));
  if (ended.length > 0) await db.delete(specials).where(isAnyOf(specials.id, ended));

  const left = batch.flatMap(({ id, left }) => left.map((categoryId) => `${id} ${categoryId}`));
  if (left.length > 0) {
    const { productId, categoryId } = listingCategories;
    const leavers = idsOf((product) => product.left.length);
    await db
      .delete(listingCategories)
      .where(sql`${isAnyOf(productId, leavers)} and ${isAnyOf(sql`${productId} || ' ' || ${categoryId}`, left)}`);
  }

  const cleared = batch.flatMap(({ id, specifications }) =>
    specifications.flatMap(({ attribute, after }) => (after ? [] : `${id} ${attribute.id}`)),
  );
  if (cleared.length === 0) return;
  const { productId, attributeId } = specifications;
  const owners = idsOf((product) => product.specifications.length);
  await db
    .delete(specifications)
    .where(sql`${isAnyOf(productId, owners)} and ${isAnyOf(sql`${productId} || ' ' || ${attributeId}`, cleared)}`);
}

async function writeVariants(context: StoreContext, batch: PlannedProduct[]): Promise<void> {
  const { db, store } = context;
  const variants = batch.flatMap(({ id, variants, stored }) =>
    variants.map((variant) => ({ ...variant, productId: id, isShared: stored?.isShared ?? false })),
  );
  await upsert(
    db,
    targetFor(batch, targets.variants),
    variants.flatMap(({ id, productId, position, fields, changesFields, stored, price, listPrice, isShared }) => {
      const base: BasePrice = basePriceAfter(
        stored,
        price === null ? undefined : { price, listPrice },
        store.currency,
        isShared,
      );
      return changesFields || !isStoredAlready(base, stored) ? { id, productId, position, ...fields, ...base } : [];
    }),
  );
  await recordCounts(
    context,
    'import',
    variants.map(({ id, stored, fields }) => ({ variantId: id, before: stored, stock: fields.stock })),
  );
  await upsert(
    db,
    targetFor(batch, targets.prices),
    variants.flatMap(({ id, productId, price, listPrice, changesPrice }) =>
      changesPrice && price !== null ? { variantId: id, productId, price, listPrice } : [],
    ),
  );
  await upsert(
    db,
    targets.specials,
    batch.flatMap(specialsOf).flatMap(({ special }) => special ?? []),
  );
}

async function writeParts(db: Db, batch: PlannedProduct[]): Promise<void> {
  await upsert(
    db,
    targets.images,
    batch.flatMap(({ id, gallery }) =>
      gallery.isChanged ? gallery.pictures.map((picture, position) => ({ ...picture, productId: id, position })) : [],
    ),
  );
  await upsert(
    db,
    targets.memberships,
    batch.flatMap(({ id, joined }) => joined.map((category) => ({ productId: id, categoryId: category.id }))),
  );
  await upsert(
    db,
    targets.tags,
    batch.flatMap(({ id, tags = [] }) => tags.map((tag) => ({ productId: id, tagId: tag.id }))),
  );
  await upsert(
    db,
    targets.specifications,
    batch.flatMap(({ id, specifications }) =>
      specifications.flatMap(({ attribute, after }) =>
        after ? { productId: id, attributeId: attribute.id, ...after } : [],
      ),
    ),
  );
}
