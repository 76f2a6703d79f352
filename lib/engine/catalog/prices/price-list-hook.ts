import { eq, sql } from 'drizzle-orm';
import { customerGroups } from '@/lib/engine/customers/schema';
import { storeReader } from '@/lib/platform/db/handles';
import { defineHook } from '@/lib/platform/hooks/define-hook';
import { answerMemory } from '@/lib/platform/hooks/remembered';
import type { CustomerActor, PriceListChoice } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { requiredText } from '@/lib/platform/operations/fields';
import { isProblem } from '@/lib/platform/operations/problem';
import { priceLists } from './schema';

export interface PriceListQuestion {
  customer: { id: string; email: string; group: { id: string; name: string } | null };
}

/** The answer is a list's name or id, or null for none. */
export const priceListHook = defineHook<PriceListQuestion>('priceList')(requiredText(200).nullable());

const memory = answerMemory<PriceListChoice | undefined>(priceListHook.name, 60);

async function ask(store: Store, { id, email, groupId }: CustomerActor): Promise<PriceListChoice | undefined> {
  const db = storeReader(store);
  const [group = null] = groupId
    ? await db
        .select({ id: customerGroups.id, name: customerGroups.name })
        .from(customerGroups)
        .where(eq(customerGroups.id, groupId))
    : [];
  const named = await priceListHook.ask(store, { customer: { id, email, group } });
  if (named === undefined) return undefined;
  if (named === null) return { id: undefined };
  const [list] = await db
    .select({ id: priceLists.id })
    .from(priceLists)
    .where(sql`lower(${named}) in (lower(${priceLists.name}), ${priceLists.id}::text)`);
  if (!list) throw priceListHook.failure(store, `This store has no price list "${named}"`);
  return list;
}

/**
 * The choice travels with the customer, so pages, the API, the cart and the order all read the one answer. A failure
 * travels too, and stops only what needs a price: the customer can still read their orders and sign out.
 */
export async function withChosenPriceList(store: Store, customer: CustomerActor): Promise<CustomerActor> {
  if (!priceListHook.isSet()) return customer;
  const priceList = await memory
    .recall(store, [customer.id, customer.email, customer.groupId], () => ask(store, customer))
    .catch((error: unknown): PriceListChoice => {
      if (isProblem(error, 'hook_failed')) return 'failed';
      throw error;
    });
  return { ...customer, priceList };
}
