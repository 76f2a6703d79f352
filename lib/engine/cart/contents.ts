import { createHash } from 'node:crypto';

/** Changes whenever a cart's goods do, even if its total does not. */
export function contentsOf(lines: { variantId: string; quantity: number }[]): string {
  const goods = lines.map(({ variantId, quantity }) => `${quantity} ${variantId}`);
  return createHash('sha256').update(goods.sort().join()).digest('base64url');
}
