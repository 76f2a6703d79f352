import { eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { unitsReceived, unitsStillWanted, unitsUnpaid } from '@/lib/engine/cart/registries/item-counts';
import { occasions, priorities, type registries, registryItems } from '@/lib/engine/cart/registries/schema';
import { listedWare, withWares } from '@/lib/engine/marketing/listed-wares';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';

export type RegistryRow = typeof registries.$inferSelect;

/** What the owner has written for guests to read. */
export const registryHeading = z.object({
  title: z.string(),
  names: z.string(),
  occasion: z.enum(occasions),
  eventDate: z.iso.date().nullable(),
  message: z.string(),
});
export type RegistryHeading = z.output<typeof registryHeading>;

export function toHeading({ title, names, occasion, eventDate, message }: RegistryRow): RegistryHeading {
  return { title, names, occasion, eventDate, message };
}

export const registryItem = listedWare.extend({
  id,
  priority: z.enum(priorities),
  wanted: z.int(),
  received: z.int().describe('Paid for, and neither returned nor refunded'),
  unpaid: z.int().describe('Ordered, and waiting for payment'),
  stillWanted: z.int(),
});
export type RegistryItem = z.output<typeof registryItem>;

/** By priority, and then in the order in which they were added. */
export async function readRegistryItems(context: StoreContext, registryId: string): Promise<RegistryItem[]> {
  const { id, variantId, priority, wanted } = registryItems;
  const counts = { received: unitsReceived, unpaid: unitsUnpaid, stillWanted: unitsStillWanted };
  const items = await context.db
    .select({ id, variantId, priority, wanted, ...counts })
    .from(registryItems)
    .where(eq(registryItems.registryId, registryId))
    .orderBy(registryItems.createdAt, id);
  items.sort((a, b) => priorities.indexOf(a.priority) - priorities.indexOf(b.priority));
  return withWares(context, items);
}

export const registryProgress = z.object({
  wanted: z.int().describe('In units, over all of its items'),
  received: z.int(),
});

const sumOfItems = (units: SQL): SQL<number> =>
  sql`(select coalesce(sum(${units}), 0)::int from registry_items where registry_items.registry_id = registries.id)`;

/** Over `registries`. */
export const progressColumns = { wanted: sumOfItems(sql`registry_items.wanted`), received: sumOfItems(unitsReceived) };

/** Each word is somewhere in the text, whatever its case and accents. */
export function holdsWords(text: SQL, words: string): SQL {
  const folded = (value: SQL): SQL => sql`lower(unaccent(${value}))`;
  const tests = words.split(/\s+/).map((word) => sql`strpos(${folded(text)}, ${folded(sql`${word}::text`)}) > 0`);
  return sql`(${sql.join(tests, sql` and `)})`;
}
