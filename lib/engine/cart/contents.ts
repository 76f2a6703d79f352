import { createHash } from 'node:crypto';

/** Changes whenever a cart's goods, their prices or the currency do, even if its total does not. */
export function contentsOf(
  lines: { variantId: string; quantity: number; unitPrice: number }[],
  currency: string,
): string {
  const goods = lines.map(({ variantId, quantity, unitPrice }) => `${quantity} ${variantId} ${unitPrice}`);
  return createHash('sha256')
    .update([currency, ...goods.sort()].join())
    .digest('base64url');
}
