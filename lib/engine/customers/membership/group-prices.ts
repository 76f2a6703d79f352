import type { GroupPrices, StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';

export const groupIdOf = ({ store, actor }: Pick<StoreContext, 'store' | 'actor'>): string | null =>
  actor.kind === 'customer' && actor.poolId === store.poolId ? actor.groupId : null;

/** From memory. Spread into a context that has no customer, it prices things as for a member. */
export function pricesOfGroup(store: StoreContext['store'], groupId: string | null): GroupPrices {
  if (!groupId) return { priceList: undefined, isTaxExempt: false };
  return { priceList: store.priceListsByGroup[groupId], isTaxExempt: store.taxExemptGroups.includes(groupId) };
}

type Buyer = Pick<StoreContext, 'store' | 'actor' | keyof GroupPrices>;

/** As the context was given, or else as its customer's group is. */
export const isTaxExempt = (buyer: Buyer): boolean =>
  buyer.isTaxExempt ?? pricesOfGroup(buyer.store, groupIdOf(buyer)).isTaxExempt === true;

/** The one that the context was given, or else the hook's choice, or else that of its customer's group. */
export function priceListOf(buyer: Buyer): string | undefined {
  const chosen = buyer.actor.kind === 'customer' ? buyer.actor.priceList : undefined;
  if (chosen === 'failed') throw new Problem('hook_failed', { details: { hook: 'priceList' } });
  return buyer.priceList ?? (chosen ? chosen.id : pricesOfGroup(buyer.store, groupIdOf(buyer)).priceList);
}
