import type { GroupPrices, StoreContext } from '@/lib/platform/operations/define';

export const groupIdOf = ({ store, actor }: Pick<StoreContext, 'store' | 'actor'>): string | null =>
  actor.kind === 'customer' && actor.poolId === store.poolId ? actor.groupId : null;

/** From memory. Spread into a context that has no customer, it prices things as for a member. */
export function pricesOfGroup(store: StoreContext['store'], groupId: string | null): GroupPrices {
  if (!groupId) return { priceList: undefined, isTaxExempt: false };
  return { priceList: store.priceListsByGroup[groupId], isTaxExempt: store.taxExemptGroups.includes(groupId) };
}

/** Those that the context was given, or else those of its customer's group. */
export function groupPricesFor(buyer: Pick<StoreContext, 'store' | 'actor' | keyof GroupPrices>): GroupPrices {
  const own = pricesOfGroup(buyer.store, groupIdOf(buyer));
  return { priceList: buyer.priceList ?? own.priceList, isTaxExempt: buyer.isTaxExempt ?? own.isTaxExempt };
}
