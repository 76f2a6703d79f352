import { and, desc, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listedWare, withWares } from '@/lib/engine/marketing/listed-wares';
import { type Actor, signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { wishListItems, wishLists } from './schema';

export const wishListLabel = z.object({ id, name: z.string(), itemCount: z.int() });
export type WishListLabel = z.output<typeof wishListLabel>;

export const wishListView = wishListLabel.extend({ items: z.array(listedWare.extend({ id })) });
export type WishListView = z.output<typeof wishListView>;

export const isOwnWishList = (actor: Actor, id?: string): SQL | undefined =>
  and(eq(wishLists.customerId, signedIn(actor, 'customer').id), id ? eq(wishLists.id, id) : undefined);

/** The oldest first. */
export function readWishListLabels({ db, actor }: StoreContext, id?: string): Promise<WishListLabel[]> {
  return db
    .select({
      id: wishLists.id,
      name: wishLists.name,
      itemCount: sql<number>`(select count(*)::int from wish_list_items where wish_list_id = wish_lists.id)`,
    })
    .from(wishLists)
    .where(isOwnWishList(actor, id))
    .orderBy(wishLists.createdAt, wishLists.id);
}

export async function readWishList(context: StoreContext, { id }: { id: string }): Promise<WishListView> {
  const label = found((await readWishListLabels(context, id))[0]);
  const items = await context.db
    .select({ id: wishListItems.id, variantId: wishListItems.variantId })
    .from(wishListItems)
    .where(eq(wishListItems.wishListId, id))
    .orderBy(desc(wishListItems.createdAt), wishListItems.id);
  return { ...label, items: await withWares(context, items) };
}

/** For the export of a customer's data. */
export async function readOwnWishLists(context: StoreContext): Promise<WishListView[]> {
  return Promise.all((await readWishListLabels(context)).map((label) => readWishList(context, label)));
}

export const listMyWishLists = defineOperation({
  name: 'listMyWishLists',
  summary: "List the signed-in customer's wish lists in this store, the oldest first",
  route: 'GET /me/wish-lists',
  access: 'account-owner',
  feature: 'offersWishLists',
  input: pagingInput,
  output: pageOf(wishListLabel),
  run: async (context, paging) => sliceToPage(await readWishListLabels(context), paging),
});

export const getMyWishList = defineOperation({
  name: 'getMyWishList',
  summary: "Read one's own wish list at today's prices, the latest wish first",
  route: 'GET /me/wish-lists/{id}',
  access: 'account-owner',
  feature: 'offersWishLists',
  input: z.object({ id }),
  output: wishListView,
  run: readWishList,
});
