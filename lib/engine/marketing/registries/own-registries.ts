import { and, desc, eq, gt, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { registries, registryItems } from '@/lib/engine/cart/registries/schema';
import { filledAddress } from '@/lib/engine/customers/address';
import { addressFor } from '@/lib/engine/customers/address-fields';
import { registryOrderLines } from '@/lib/engine/orders/registries/schema';
import { orders } from '@/lib/engine/orders/schema';
import type { Db } from '@/lib/platform/db/handles';
import { type Actor, signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import {
  progressColumns,
  readRegistryItems,
  registryHeading,
  registryItem,
  registryProgress,
  toHeading,
} from './registry-views';

const ownRegistryLabel = registryHeading.extend({
  ...registryProgress.shape,
  id,
  key: id.describe('Guests open it at /registries/{key}'),
  address: filledAddress,
  isPublic: z.boolean(),
  isHidden: z.boolean().describe('Staff have hidden it from guests'),
});
export type OwnRegistryLabel = z.output<typeof ownRegistryLabel>;

const giver = z.object({ name: z.string(), quantity: z.int() });

export const ownRegistry = ownRegistryLabel.extend({
  items: z.array(registryItem.extend({ givers: z.array(giver).describe('Whom to thank for what was received') })),
});
export type OwnRegistry = z.output<typeof ownRegistry>;

export const isOwnRegistry = (actor: Actor, id?: string): SQL | undefined =>
  and(eq(registries.customerId, signedIn(actor, 'customer').id), id ? eq(registries.id, id) : undefined);

export async function readOwnLabels({ db, actor, store }: StoreContext, id?: string): Promise<OwnRegistryLabel[]> {
  const rows = await db
    .select({ registry: registries, ...progressColumns })
    .from(registries)
    .where(isOwnRegistry(actor, id))
    .orderBy(desc(registries.createdAt), registries.id);
  return rows.map(({ registry, ...progress }) => {
    const { id, key, address, isPublic, isHidden } = registry;
    return {
      id,
      key,
      ...toHeading(registry),
      address: addressFor(store, 'asked', address),
      isPublic,
      isHidden,
      ...progress,
    };
  });
}

function readGivers(db: Db, registryId: string): Promise<(z.output<typeof giver> & { itemId: string })[]> {
  return db
    .select({
      itemId: registryOrderLines.itemId,
      name: sql<string>`concat_ws(' ', ${orders.billingAddress} ->> 'firstName', ${orders.billingAddress} ->> 'lastName')`,
      quantity: registryOrderLines.received,
    })
    .from(registryOrderLines)
    .innerJoin(registryItems, eq(registryItems.id, registryOrderLines.itemId))
    .innerJoin(orders, eq(orders.id, registryOrderLines.orderId))
    .where(and(eq(registryItems.registryId, registryId), gt(registryOrderLines.received, 0)))
    .orderBy(orders.createdAt);
}

export async function readOwnRegistry(context: StoreContext, { id }: { id: string }): Promise<OwnRegistry> {
  const label = found((await readOwnLabels(context, id))[0]);
  const [items, givers] = await Promise.all([readRegistryItems(context, id), readGivers(context.db, id)]);
  return {
    ...label,
    items: items.map((item) => ({
      ...item,
      givers: givers.filter(({ itemId }) => itemId === item.id).map(({ name, quantity }) => ({ name, quantity })),
    })),
  };
}

/** For the export of a customer's data. */
export async function readOwnRegistries(context: StoreContext): Promise<OwnRegistry[]> {
  return Promise.all((await readOwnLabels(context)).map((label) => readOwnRegistry(context, label)));
}

export const listMyRegistries = defineOperation({
  name: 'listMyRegistries',
  summary: "List the signed-in customer's gift registries in this store, the newest first",
  route: 'GET /me/registries',
  access: 'account-owner',
  feature: 'offersRegistries',
  input: pagingInput,
  output: pageOf(ownRegistryLabel),
  run: async (context, paging) => sliceToPage(await readOwnLabels(context), paging),
});

export const getMyRegistry = defineOperation({
  name: 'getMyRegistry',
  summary: "Read one's own registry, with who gave what",
  route: 'GET /me/registries/{id}',
  access: 'account-owner',
  feature: 'offersRegistries',
  input: z.object({ id }),
  output: ownRegistry,
  run: readOwnRegistry,
});
