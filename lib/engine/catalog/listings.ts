import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { isAnyOf } from '@/lib/platform/db/columns';
import { FOREIGN_KEY_VIOLATION, unlessRefused } from '@/lib/platform/db/errors';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation } from '@/lib/platform/operations/define';
import { slug } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { listings, products, variants } from './schema';
import { lockVariants } from './stock';

export type ProductRow = typeof products.$inferSelect;

/** A product of the shared catalogue that this store does not list is not this store's to change. */
export async function lockListedProduct(db: Db, slug: string): Promise<ProductRow> {
  const [row] = await db
    .select({ product: products })
    .from(products)
    .innerJoin(listings, eq(listings.productId, products.id))
    .where(eq(products.slug, slug))
    .for('no key update', { of: products });
  return found(row).product;
}

export const addListings = defineOperation({
  name: 'addListings',
  summary: 'Sell products of the shared catalogue in this store, at their base prices',
  route: 'POST /admin/listings',
  status: 201,
  access: { panel: 'products', right: 'insert' },
  input: z.object({ products: z.union([z.literal('all'), z.array(slug).min(1).max(1000)]) }),
  output: z.object({ listed: z.int() }),
  async run({ db, store, now, invalidate }, { products: wanted }) {
    const chosen = wanted === 'all' ? sql`true` : isAnyOf(products.slug, wanted);
    if (wanted !== 'all' && (await db.$count(products, chosen)) < new Set(wanted).size) {
      throw new Problem('not_found', { field: 'products' });
    }
    const isNewHere = sql`${chosen} and not exists (select from listings where product_id = ${products.id})`;

    const [foreign] = await db
      .select({ slug: products.slug, currency: variants.baseCurrency })
      .from(products)
      .innerJoin(variants, eq(variants.productId, products.id))
      .where(sql`${isNewHere} and ${variants.baseCurrency} <> ${store.currency}`)
      .limit(1);
    if (foreign) throw invalidField('products', 'otherCurrency', foreign);

    const [{ listed } = { listed: 0 }] = await db.execute<{ listed: number }>(sql`
      with listed as (
        insert into listings (product_id, published, created_at)
        select id, true, ${now.toISOString()}::timestamptz from products where ${isNewHere}
        on conflict do nothing returning product_id
      ), priced as (
        insert into listing_prices (product_id, variant_id, price, list_price)
        select product_id, id, base_price, base_list_price from variants join listed using (product_id)
        where base_price is not null and base_currency = ${store.currency}
      )
      select count(*)::int as listed from listed`);
    invalidate(`store:${store.id}`);
    return { listed };
  },
});

export const deleteProduct = defineOperation({
  name: 'deleteProduct',
  summary: 'Remove a product from this store, and from the catalogue unless another store lists it',
  route: 'DELETE /admin/products/{product}',
  access: { panel: 'products', right: 'delete' },
  input: z.object({ product: slug }),
  output: z.object({}),
  async run({ db, store, invalidate }, { product: slug }) {
    const { id } = await lockListedProduct(db, slug);
    await lockVariants(db, eq(variants.productId, id));
    await db.delete(listings).where(eq(listings.productId, id));
    // A sibling's listing cannot be seen from here, but its foreign key still refuses the delete.
    await unlessRefused(db, FOREIGN_KEY_VIOLATION, (attempt) => attempt.delete(products).where(eq(products.id, id)));
    invalidate(`store:${store.id}`);
    return {};
  },
});
