import { loadAll } from '@/components/admin/load';
import type { Choice } from '@/components/ui/fields';
import { listStores } from '@/lib/engine/mall/list-stores';
import type { StoreView } from '@/lib/engine/mall/store-view';

/** All but deleted ones, unless `isWanted` says more. */
export async function storeChoices(isWanted: (store: StoreView) => boolean = () => true): Promise<Choice[]> {
  const stores = (await loadAll(listStores)).filter((store) => store.status !== 'deleted' && isWanted(store));
  return stores.map(({ slug, name, currency }) => ({ value: slug, label: `${name} (${slug}, ${currency})` }));
}
