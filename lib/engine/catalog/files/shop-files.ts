import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { productOnSaleWith } from '@/lib/engine/catalog/product-on-sale';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, slug } from '@/lib/platform/operations/fields';
import { filesComingWith } from './sold-files';

const shopFile = z.object({
  name: z.string(),
  mediaType: z.string(),
  bytes: z.int(),
  days: z.int().nullable().describe('For how long after payment it can be downloaded. Null for no limit.'),
  maxDownloads: z.int().nullable(),
  variantIds: z.array(id).describe('Those that it comes with'),
});

export type ShopFile = z.output<typeof shopFile>;

const productWithFiles = productOnSaleWith(
  () => sql<boolean>`exists (select from product_files where product_id = products.id)
    or exists (select from bundle_parts where product_id = products.id)`,
);

export const listShopFiles = defineOperation({
  name: 'listShopFiles',
  summary: "List what a product's buyers can download, the files of a bundle's parts too",
  route: 'GET /products/{slug}/files',
  access: 'public',
  input: z.object({ slug }),
  output: z.object({ items: z.array(shopFile) }),
  async run(context, { slug }) {
    const { id: productId, fact: mayHaveAny } = await productWithFiles(context.db, slug);
    if (!mayHaveAny) return { items: [] };
    const sold = sql`select variant_id from listing_prices where product_id = ${productId}`;
    const rows = await filesComingWith(
      context.db,
      sql`select variant_id, variant_id from (${sold}) sold
        union all select bundle_id, part_id from bundle_parts where bundle_id in (${sold})`,
    );
    const files = new Map<string, ShopFile>();
    for (const { fileId, buyerId, name, mediaType, bytes, days, maxDownloads } of rows) {
      const file: ShopFile = files.get(fileId) ?? { name, mediaType, bytes, days, maxDownloads, variantIds: [] };
      file.variantIds.push(buyerId);
      files.set(fileId, file);
    }
    return { items: [...files.values()] };
  },
});
