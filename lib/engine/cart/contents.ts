import { createHash } from 'node:crypto';

type Units = { variantId: string; quantity: number };

const counted = ({ quantity, variantId }: Units): string => `${quantity} ${variantId}`;

/** Changes whenever a cart's goods, their prices or the currency do, even if its total does not. */
export function contentsOf(lines: (Units & { unitPrice: number; parts: Units[] })[], currency: string): string {
  const goods = lines.map((line) => [counted(line), line.unitPrice, ...line.parts.map(counted)].join(' '));
  return createHash('sha256')
    .update([currency, ...goods.sort()].join())
    .digest('base64url');
}
