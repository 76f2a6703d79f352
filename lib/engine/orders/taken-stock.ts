import type { Part } from '@/lib/engine/catalog/bundles/parts';
import type { OrderLineRow } from './order-rows';

/** What a line keeps of the stock that it took, given the variants that `takeStock` found tracked. */
export function takenBy(
  line: { variantId: string; parts: Part[] },
  tracked: Set<string>,
): Pick<OrderLineRow, 'tookStock' | 'parts'> {
  return {
    tookStock: line.parts.length === 0 && tracked.has(line.variantId),
    parts: line.parts.map(({ variantId, name, sku, shipping, quantity }) => ({
      ...{ variantId, name, sku, shipping, quantity },
      tookStock: tracked.has(variantId),
    })),
  };
}
