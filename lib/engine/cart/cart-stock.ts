import { shareStock } from '@/lib/engine/catalog/bundles/share-stock';
import { MOST_GIFTS_A_LINE } from '@/lib/engine/pricing/gifts/ties';
import type { Store } from '@/lib/platform/operations/define';
import { MAX_QUANTITY } from './limits';
import type { Ware } from './wares';

export function availableOf(
  store: Store,
  ware: Pick<Ware, 'published' | 'stock' | 'gift' | 'isLapsedCertificate' | 'externalUrl' | 'awaitsFiles'>,
): number {
  const { published, stock, gift } = ware;
  if (!published || ware.isLapsedCertificate || ware.externalUrl || ware.awaitsFiles) return 0;
  return Math.min(
    Math.max(0, (store.allowsBackOrders ? null : stock) ?? MAX_QUANTITY),
    gift ? MOST_GIFTS_A_LINE : MAX_QUANTITY,
  );
}

/** The wares as one cart sees them. Where its lines need the same variant, the earlier line is served first. */
export function asSeenByCart(
  store: Store,
  wares: Map<string, Ware>,
  quantities: Iterable<[variantId: string, quantity: number]>,
): Map<string, Ware> {
  const lines = [...quantities].flatMap(([variantId, quantity]) => {
    const ware = wares.get(variantId);
    return ware?.published ? { ware, quantity } : [];
  });
  const covered = shareStock(lines.map(({ ware, quantity }) => ({ ...ware, quantity })));
  const shared = lines.map(({ ware }, at): [string, Ware] => {
    const stock = covered[at] ?? null;
    const available = availableOf(store, { ...ware, stock });
    return [ware.variantId, { ...ware, stock, available, sharesStock: available < ware.available }];
  });
  return new Map([...wares, ...shared]);
}

/** A ware as it would be if it came last in the cart, and so took nothing from the other lines. */
export function besideOthers(
  store: Store,
  wares: Map<string, Ware>,
  held: Map<string, number>,
  variantId: string,
): Ware | undefined {
  const others = [...held].filter(([other]) => other !== variantId);
  return asSeenByCart(store, wares, [...others, [variantId, 0]]).get(variantId);
}
