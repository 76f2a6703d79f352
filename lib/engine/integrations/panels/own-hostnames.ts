import { eq } from 'drizzle-orm';
import { isMallHostname, plainHostname, slugIn } from '@/lib/engine/tenancy/hostnames';
import { hostnames } from '@/lib/engine/tenancy/schema';
import { mallDb } from '@/lib/platform/db/handles';

/**
 * A click on such an address would reach the mall with the cookies of whoever clicked, as if from one of its own pages.
 * Cookies know nothing of ports, so those make no difference.
 */
export async function leadsIntoMall(url: string): Promise<boolean> {
  const hostname = plainHostname(new URL(url).host);
  if (isMallHostname(hostname) || slugIn(hostname)) return true;
  return (await mallDb().$count(hostnames, eq(hostnames.hostname, hostname))) > 0;
}
