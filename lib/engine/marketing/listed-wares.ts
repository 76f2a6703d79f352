// What wish lists and registries have in common.

import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { readWares, soldHere } from '@/lib/engine/cart/wares';
import { shownOfferOf } from '@/lib/engine/catalog/prices/offers';
import { listingPrices } from '@/lib/engine/catalog/schema';
import { signedIn } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, Problem } from '@/lib/platform/operations/problem';

const limits = {
  lists: { maximum: 20, reason: 'refusals.noRoomForList' },
  items: { maximum: 200, reason: 'refusals.noRoomOnList' },
} as const;

export const listedWare = z.object({
  variantId: id,
  slug: z.string(),
  name: z.string(),
  options: z.string().describe("The variant's option values, in words"),
  image: z.string().nullable(),
  availability: z.enum(['available', 'sold-out', 'withdrawn']),
  price: z.int().nullable().describe("Today's, for whoever asks. Null once it is withdrawn."),
  listPrice: z.int().nullable(),
});
export type ListedWare = z.output<typeof listedWare>;

export async function withWares<Item extends { variantId: string }>(
  context: StoreContext,
  items: Item[],
): Promise<(Item & ListedWare)[]> {
  const wares = await readWares(
    context,
    items.map(({ variantId }) => variantId),
  );
  return items.flatMap((item): (Item & ListedWare)[] => {
    const ware = wares.get(item.variantId);
    if (!ware) return [];
    const { slug, name, image, published, available } = ware;
    const options = ware.optionOrder.flatMap((option) => ware.options[option] || []).join(' / ');
    const described = { ...item, slug, name, options, image };
    if (!published) return [{ ...described, availability: 'withdrawn', price: null, listPrice: null }];
    const { price, listPrice } = shownOfferOf(context, ware.prices);
    return [{ ...described, availability: available > 0 ? 'available' : 'sold-out', price, listPrice }];
  });
}

/** Refuses a variant that shoppers cannot see. One that is sold out can still be wished for. */
export async function productIdOf(context: StoreContext, variantId: string): Promise<string> {
  soldHere((await readWares(context, [variantId])).get(variantId), 'variantId');
  const [listed] = await context.db.select().from(listingPrices).where(eq(listingPrices.variantId, variantId));
  return found(listed).productId;
}

/** Answers with the customer's id. Changes to their lists take turns, so that no limit is overrun. */
export async function lockOwnLists({ db, actor }: StoreContext): Promise<string> {
  const { id } = signedIn(actor, 'customer');
  await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`lists ${id}`}))`);
  return id;
}

export function requireRoom(kind: keyof typeof limits, count: number): void {
  const { maximum, reason } = limits[kind];
  if (count > maximum) throw new Problem('invalid_input', { reason, values: { maximum } });
}
