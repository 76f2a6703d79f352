import { accountOwner } from '@/components/storefront/account/account-frame';
import { requireOffered } from '@/components/storefront/lists/offered';
import { ownRegistryPath } from '@/components/storefront/lists/paths';
import type { CustomerView } from '@/lib/engine/customers/customer-view';
import { getMyRegistry, type OwnRegistry } from '@/lib/engine/marketing/registries/own-registries';
import { asShopper } from '@/lib/web/call';
import { orNotFound } from '@/lib/web/pages';

/** For its owner's pages. A guest signs in first. */
export async function ownedRegistry(id: string): Promise<{ customer: CustomerView; registry: OwnRegistry }> {
  await requireOffered('offersRegistries');
  const customer = await accountOwner('registries', ownRegistryPath(id));
  return { customer, registry: await orNotFound(asShopper(getMyRegistry, { id })) };
}
