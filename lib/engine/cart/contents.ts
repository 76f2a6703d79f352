import { createHash } from 'node:crypto';

/** Changes whenever a cart's goods or their prices do, even if its total does not. */
export function contentsOf(lines: { variantId: string; quantity: number; unitPrice: number }[]): string {
  const goods = lines.map(({ variantId, quantity, unitPrice }) => `${quantity} ${variantId} ${unitPrice}`);
  return createHash('sha256').update(goods.sort().join()).digest('base64url');
}
