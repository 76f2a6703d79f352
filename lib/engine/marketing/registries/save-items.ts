import { and, eq, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { MAX_QUANTITY } from '@/lib/engine/cart/limits';
import { priorities, registryItems } from '@/lib/engine/cart/registries/schema';
import { lockOwnLists, productIdOf, requireRoom } from '@/lib/engine/marketing/listed-wares';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, inUse } from '@/lib/platform/operations/problem';
import { ownRegistry, readOwnLabels, readOwnRegistry } from './own-registries';
import type { RegistryItem } from './registry-views';

const wanted = z.int().min(1).max(MAX_QUANTITY);
const priority = z.enum(priorities);

const isItem = (registryId: string, itemId: string): SQL | undefined =>
  and(eq(registryItems.registryId, registryId), eq(registryItems.id, itemId));

/** Checkout takes the same lock, so no gift of the item is ordered meanwhile. */
async function lockOwnItem(context: StoreContext, id: string, itemId: string): Promise<RegistryItem> {
  found((await readOwnLabels(context, id))[0]);
  await context.db.select().from(registryItems).where(isItem(id, itemId)).for('no key update');
  return found((await readOwnRegistry(context, { id })).items.find((item) => item.id === itemId));
}

export const addRegistryItem = defineOperation({
  name: 'addRegistryItem',
  summary: "Put a variant on one's own registry. If it is there already, its quantity and priority are replaced.",
  route: 'POST /me/registries/{id}/items',
  status: 201,
  access: 'account-owner',
  feature: 'offersRegistries',
  input: z.object({ id, variantId: id, wanted: wanted.default(1), priority: priority.default('normal') }),
  output: ownRegistry,
  async run(context, { id, variantId, ...wish }) {
    await lockOwnLists(context);
    found((await readOwnLabels(context, id))[0]);
    const productId = await productIdOf(context, variantId);
    await context.db
      .insert(registryItems)
      .values({ ...wish, registryId: id, productId, variantId, createdAt: context.now })
      .onConflictDoUpdate({
        target: [registryItems.storeId, registryItems.registryId, registryItems.variantId],
        set: wish,
      });
    const registry = await readOwnRegistry(context, { id });
    requireRoom('items', registry.items.length);
    return registry;
  },
});

export const updateRegistryItem = defineOperation({
  name: 'updateRegistryItem',
  summary: 'Change how many of an item are wanted, and how much',
  route: 'PATCH /me/registries/{id}/items/{itemId}',
  access: 'account-owner',
  feature: 'offersRegistries',
  input: z.object({ id, itemId: id, wanted: wanted.optional(), priority: priority.optional() }),
  output: ownRegistry,
  async run(context, { id, itemId, wanted, priority }) {
    const item = await lockOwnItem(context, id, itemId);
    await context.db
      .update(registryItems)
      .set({ wanted: wanted ?? item.wanted, priority: priority ?? item.priority })
      .where(isItem(id, itemId));
    return readOwnRegistry(context, { id });
  },
});

export const removeRegistryItem = defineOperation({
  name: 'removeRegistryItem',
  summary: "Take an item off one's own registry, unless some of it has been bought",
  route: 'DELETE /me/registries/{id}/items/{itemId}',
  access: 'account-owner',
  feature: 'offersRegistries',
  input: z.object({ id, itemId: id }),
  output: ownRegistry,
  async run(context, { id, itemId }) {
    const { received, unpaid } = await lockOwnItem(context, id, itemId);
    if (received + unpaid > 0) throw inUse('giftBought');
    await context.db.delete(registryItems).where(isItem(id, itemId));
    return readOwnRegistry(context, { id });
  },
});
