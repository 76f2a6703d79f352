import { eq, type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { lockListedProduct } from '@/lib/engine/catalog/listings';
import { productLimits } from '@/lib/engine/catalog/product-input';
import { listings, products, variants } from '@/lib/engine/catalog/schema';
import { productWithReach } from '@/lib/engine/catalog/sibling-listings';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import type { Db } from '@/lib/platform/db/handles';
import { inLanguage, withText } from '@/lib/platform/i18n/localized';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { defineOperation } from '@/lib/platform/operations/define';
import { requiredText, slug } from '@/lib/platform/operations/fields';
import { slugTaken } from '@/lib/platform/operations/problem';
import { freeCode, slugFrom } from '@/lib/platform/text/slugs';
import { copyProduct } from './copying/copy-product';

const ROOM_FOR_SUFFIX = 20;

export const duplicateProduct = defineOperation({
  name: 'duplicateProduct',
  summary: 'Copy a product as a draft of this store, without its SKUs, barcodes and stock',
  route: 'POST /admin/products/{product}/copies',
  status: 201,
  access: { panel: 'products', right: 'insert' },
  input: z.object({
    product: slug,
    name: requiredText(productLimits.name).optional().describe("The original's, marked as a copy, unless given"),
    slug: slug.optional().describe('Made from the name unless given'),
  }),
  output: productWithReach,
  async run(context, input) {
    const { db, store, language, now } = context;
    const original = await lockListedProduct(db, input.product);
    const stem = inLanguage(original.name, language)
      .slice(0, productLimits.name - ROOM_FOR_SUFFIX)
      .toWellFormed();
    const name = input.name ?? translatorFor(language)('admin.products.nameOfCopy', { name: stem });
    if (input.slug && (await db.$count(products, eq(products.slug, input.slug))) > 0) throw slugTaken(input.slug);
    const slug = input.slug ?? (await freeSlug(db, slugFrom(name) || 'product'));

    const own = (column: SQL): SQL => sql`(select ${column} from listing_prices where variant_id = mine.id)`;
    const replacements = new Map<PgTable, Record<string, SQL>>([
      [
        products,
        { slug: sql`${slug}::text`, name: sql`${JSON.stringify(withText(original.name, language, name))}::jsonb` },
      ],
      [listings, { published: sql`false` }],
      [
        variants,
        {
          sku: sql`null`,
          barcode: sql`null`,
          // Tracked stock stays tracked.
          stock: sql`0 * mine.stock`,
          // The original's base price may be a sibling's.
          base_price: own(sql`price`),
          base_list_price: own(sql`list_price`),
          base_currency: sql`${store.currency}::text`,
        },
      ],
    ]);
    await copyProduct(db, original.id, replacements, now);
    context.invalidate(`store:${store.id}`);
    return getStaffProduct.run(context, { product: slug });
  },
});

async function freeSlug(db: Db, wanted: string): Promise<string> {
  const taken = await db
    .select({ slug: products.slug })
    .from(products)
    .where(sql`starts_with(${products.slug}, ${wanted})`);
  return freeCode(
    wanted,
    taken.map(({ slug }) => slug),
  );
}
