import { and, isNull, sql } from 'drizzle-orm';
import { productImages } from '@/lib/engine/catalog/schema';
import { awaitTurn } from '@/lib/engine/transfer/products/stored';
import { saveImage } from '@/lib/platform/files/images';
import type { fetchFailures } from '@/lib/platform/net/fetch-outside';
import type { StoreContext } from '@/lib/platform/operations/define';
import { isProblem } from '@/lib/platform/operations/problem';

export type PictureFailure = (typeof fetchFailures)[number] | 'notAPicture';

/** Pictures of one lane take turns, which leaves the worker free for mail and payments. */
export const LANE = 'pictures';

export const hasAddress = sql`source_url ~* '^https?://'`;

/** Of this store's products. */
export const isMissing = and(
  isNull(productImages.key),
  sql`exists (select from listings where listings.product_id = product_images.product_id)`,
);

export const isWaiting = and(isMissing, hasAddress, isNull(productImages.failure));

export const placeOfPicture = {
  productId: productImages.productId,
  position: productImages.position,
  source: sql<string>`source_url`,
};

export interface PicturePlace {
  productId: string;
  position: number;
  source: string;
}

export type Outcome = { key: string; failure?: undefined } | { failure: PictureFailure };

export async function keepPicture(content: AsyncIterable<Buffer>): Promise<Outcome> {
  const chunks: Buffer[] = [];
  for await (const chunk of content) chunks.push(chunk);
  try {
    return { key: await saveImage(Buffer.concat(chunks)) };
  } catch (error) {
    if (!isProblem(error, 'invalid_image')) throw error;
    return { failure: 'notAPicture' };
  }
}

/** A picture that was removed, moved or uploaded meanwhile is left as it is. */
export async function recordOutcomes(context: StoreContext, outcomes: (PicturePlace & Outcome)[]): Promise<void> {
  await awaitTurn(context);
  await context.db.execute(sql`
    update product_images set key = r.key, failure = r.failure
    from jsonb_to_recordset(${JSON.stringify(outcomes)}::jsonb)
      as r ("productId" uuid, position int, source text, key text, failure text)
    where product_id = r."productId" and product_images.position = r.position and source_url = r.source
      and product_images.key is null`);
  if (outcomes.some(({ failure }) => !failure)) context.invalidate(`catalog:${context.store.catalogId}`);
}
