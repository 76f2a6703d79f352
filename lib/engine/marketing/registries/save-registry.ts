import { randomUUID } from 'node:crypto';
import { eq, inArray } from 'drizzle-orm';
import { z } from 'zod';
import { occasions, registries, registryCartLines, registryItems } from '@/lib/engine/cart/registries/schema';
import { type FilledAddress, type GivenAddress, givenAddress } from '@/lib/engine/customers/address';
import { checkedAddress } from '@/lib/engine/customers/address-fields';
import { lockOwnLists, requireRoom } from '@/lib/engine/marketing/listed-wares';
import { requireServedPlace, termsFor } from '@/lib/engine/pricing/terms';
import { onlyRow } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { day, id, requiredText, text } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { isOwnRegistry, ownRegistry, readOwnRegistry } from './own-registries';

export const registryFields = z.object({
  title: requiredText(100),
  names: requiredText(100).describe('Whom it is for, as guests would search for them'),
  occasion: z.enum(occasions),
  eventDate: day.nullable(),
  message: text(1000),
  address: givenAddress.describe('Where gifts go. Guests and buyers see only its name, city, region and country.'),
  isPublic: z.boolean().describe('It can be found by searching. A private one opens only by its link.'),
});

/** A buyer could not put right an address that they cannot see. */
async function deliverable(context: StoreContext, address: GivenAddress): Promise<FilledAddress> {
  requireServedPlace(await termsFor(context, address), 'address');
  return checkedAddress(context.store, address, 'address');
}

export const createRegistry = defineOperation({
  name: 'createRegistry',
  summary: 'Start a gift registry',
  route: 'POST /me/registries',
  status: 201,
  access: 'account-owner',
  feature: 'offersRegistries',
  input: registryFields.extend({
    eventDate: registryFields.shape.eventDate.default(null),
    message: registryFields.shape.message.default(''),
    isPublic: registryFields.shape.isPublic.default(false),
  }),
  output: ownRegistry,
  async run(context, fields) {
    const { db, actor, now } = context;
    const customerId = await lockOwnLists(context);
    requireRoom('lists', (await db.$count(registries, isOwnRegistry(actor))) + 1);
    const address = await deliverable(context, fields.address);
    const row = { ...fields, address, customerId, keyIssuedAt: now, createdAt: now };
    return readOwnRegistry(context, onlyRow(await db.insert(registries).values(row).returning()));
  },
});

export const updateMyRegistry = defineOperation({
  name: 'updateMyRegistry',
  summary: "Change one's own registry. Orders that have been placed keep their address.",
  route: 'PATCH /me/registries/{id}',
  access: 'account-owner',
  feature: 'offersRegistries',
  input: registryFields.partial().extend({ id }),
  output: ownRegistry,
  async run(context, { id, ...change }) {
    const address = change.address && (await deliverable(context, change.address));
    if (Object.values(change).some((value) => value !== undefined))
      await context.db
        .update(registries)
        .set({ ...change, address })
        .where(isOwnRegistry(context.actor, id));
    return readOwnRegistry(context, { id });
  },
});

export const renewRegistryLink = defineOperation({
  name: 'renewRegistryLink',
  summary:
    "Give one's own registry a new link. The old one stops working, and its gifts in carts become ordinary goods.",
  route: 'POST /me/registries/{id}/link',
  access: 'account-owner',
  feature: 'offersRegistries',
  input: z.object({ id }),
  output: ownRegistry,
  async run(context, { id }) {
    const { db, actor, now } = context;
    const renewed = await db
      .update(registries)
      .set({ key: randomUUID(), keyIssuedAt: now })
      .where(isOwnRegistry(actor, id))
      .returning();
    found(renewed[0]);
    // A cart links to the registries of its gifts, and would hand out the new key.
    const items = db.select({ id: registryItems.id }).from(registryItems).where(eq(registryItems.registryId, id));
    await db.delete(registryCartLines).where(inArray(registryCartLines.itemId, items));
    return readOwnRegistry(context, { id });
  },
});

export const deleteMyRegistry = defineOperation({
  name: 'deleteMyRegistry',
  summary: "Delete one's own registry. Gifts that have been ordered are still delivered.",
  route: 'DELETE /me/registries/{id}',
  access: 'account-owner',
  feature: 'offersRegistries',
  input: z.object({ id }),
  output: z.object({}),
  async run({ db, actor }, { id }) {
    found((await db.delete(registries).where(isOwnRegistry(actor, id)).returning())[0]);
    return {};
  },
});
