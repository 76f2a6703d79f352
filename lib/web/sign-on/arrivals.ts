import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { mallHostname, subdomainOf } from '@/lib/engine/tenancy/hostnames';
import { departForAdmin } from '@/lib/web/hand-over/departures';
import { MALL, originOfPlace, stepUrl } from '@/lib/web/hand-over/journey';
import { keepLogin } from '@/lib/web/sign-in';
import type { Visit } from './visit';

// On the mall's hostname, with a login that a sign-on has just given. Each answers with the address to redirect to.

type Goal = Pick<Visit, 'place' | 'next'>;

/**
 * A provider may sign someone in without asking them anything. A link alone must not send a staff login to a hostname
 * that a merchant keeps, so the way there leads over a button.
 */
export async function arriveAsStaff(token: string, { place, next }: Goal): Promise<string> {
  await keepLogin('staff', token);
  const { hostname } = new URL(await originOfPlace(place));
  const isMalls = hostname === mallHostname() || hostname === subdomainOf(place);
  return isMalls ? departForAdmin(place, next) : `/admin/sign-in/onward?${new URLSearchParams({ place, next })}`;
}

/** The store takes the login from the mall as it would a sibling's, and brings the guest's cart along. */
export async function arriveAsCustomer(token: string, { place, next }: Goal): Promise<string> {
  await keepLogin(`pool-${(await openStoreBySlug(place)).poolId}`, token);
  return stepUrl('ask', { kind: 'customer', from: MALL, to: place, next });
}
