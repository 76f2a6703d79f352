import { z } from 'zod';
import { lockOwnLists, requireRoom } from '@/lib/engine/marketing/listed-wares';
import { onlyRow } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText } from '@/lib/platform/operations/fields';
import { found, invalidField } from '@/lib/platform/operations/problem';
import { isOwnWishList, readWishList, readWishListLabels, type WishListLabel, wishListView } from './read-wish-lists';
import { wishLists } from './schema';

export const wishListName = requiredText(60);

export const wishListNamed = (lists: WishListLabel[], name: string): WishListLabel | undefined =>
  lists.find((list) => list.name.toLowerCase() === name.toLowerCase());

export async function startWishList(context: StoreContext, name: string): Promise<string> {
  const customerId = await lockOwnLists(context);
  const lists = await readWishListLabels(context);
  if (wishListNamed(lists, name)) throw invalidField('name', 'wishListNameTaken');
  requireRoom('lists', lists.length + 1);
  return onlyRow(await context.db.insert(wishLists).values({ customerId, name, createdAt: context.now }).returning())
    .id;
}

export const createWishList = defineOperation({
  name: 'createWishList',
  summary: 'Start a wish list',
  route: 'POST /me/wish-lists',
  status: 201,
  access: 'account-owner',
  feature: 'offersWishLists',
  input: z.object({ name: wishListName }),
  output: wishListView,
  run: async (context, { name }) => readWishList(context, { id: await startWishList(context, name) }),
});

export const renameWishList = defineOperation({
  name: 'renameWishList',
  summary: "Rename one's own wish list",
  route: 'PATCH /me/wish-lists/{id}',
  access: 'account-owner',
  feature: 'offersWishLists',
  input: z.object({ id, name: wishListName }),
  output: wishListView,
  async run(context, { id, name }) {
    await lockOwnLists(context);
    const others = (await readWishListLabels(context)).filter((list) => list.id !== id);
    if (wishListNamed(others, name)) throw invalidField('name', 'wishListNameTaken');
    await context.db.update(wishLists).set({ name }).where(isOwnWishList(context.actor, id));
    return readWishList(context, { id });
  },
});

export const deleteWishList = defineOperation({
  name: 'deleteWishList',
  summary: "Delete one's own wish list, with all that is on it",
  route: 'DELETE /me/wish-lists/{id}',
  access: 'account-owner',
  feature: 'offersWishLists',
  input: z.object({ id }),
  output: z.object({}),
  async run({ db, actor }, { id }) {
    found((await db.delete(wishLists).where(isOwnWishList(actor, id)).returning())[0]);
    return {};
  },
});
