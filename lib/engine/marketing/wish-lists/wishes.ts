import { and, eq, inArray } from 'drizzle-orm';
import { z } from 'zod';
import { addCartLine } from '@/lib/engine/cart/cart-lines';
import { cartView } from '@/lib/engine/cart/price-cart';
import { lockOwnLists, productIdOf, requireRoom } from '@/lib/engine/marketing/listed-wares';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { isOwnWishList, readWishList, readWishListLabels, type WishListView, wishListView } from './read-wish-lists';
import { startWishList, wishListName, wishListNamed } from './save-wish-list';
import { wishListItems, wishLists } from './schema';

type Wish = Pick<typeof wishListItems.$inferSelect, 'productId' | 'variantId'>;

/** A variant that is on the list already stays there once. */
async function putOnList(context: StoreContext, wishListId: string, wish: Wish): Promise<WishListView> {
  const { productId, variantId } = wish;
  found((await readWishListLabels(context, wishListId))[0]);
  await context.db
    .insert(wishListItems)
    .values({ wishListId, productId, variantId, createdAt: context.now })
    .onConflictDoNothing();
  const list = await readWishList(context, { id: wishListId });
  requireRoom('items', list.itemCount);
  return list;
}

async function takeOffList({ db, actor }: StoreContext, id: string): Promise<Wish> {
  const ownLists = db.select({ id: wishLists.id }).from(wishLists).where(isOwnWishList(actor));
  const [wish] = await db
    .delete(wishListItems)
    .where(and(eq(wishListItems.id, id), inArray(wishListItems.wishListId, ownLists)))
    .returning();
  return found(wish);
}

async function listToSaveTo(context: StoreContext, name: string | undefined): Promise<string> {
  const lists = await readWishListLabels(context);
  const list = name ? wishListNamed(lists, name) : lists[0];
  return list?.id ?? startWishList(context, name ?? translatorFor(context.language)('storefront.wishLists.firstName'));
}

export const addWish = defineOperation({
  name: 'addWish',
  summary: 'Save a variant to a wish list: the one that is named, or else the oldest. One that is missing is started.',
  route: 'POST /me/wishes',
  status: 201,
  access: 'account-owner',
  feature: 'offersWishLists',
  input: z.object({
    variantId: id,
    wishListId: id.optional(),
    name: wishListName.optional().describe("A list's name, in place of its id"),
  }),
  output: wishListView,
  async run(context, { variantId, wishListId, name }) {
    await lockOwnLists(context);
    const productId = await productIdOf(context, variantId);
    return putOnList(context, wishListId ?? (await listToSaveTo(context, name)), { productId, variantId });
  },
});

export const moveWish = defineOperation({
  name: 'moveWish',
  summary: 'Move a wish to another list, and answer with that list',
  route: 'POST /me/wishes/{id}/move',
  access: 'account-owner',
  feature: 'offersWishLists',
  input: z.object({ id, wishListId: id }),
  output: wishListView,
  async run(context, { id, wishListId }) {
    await lockOwnLists(context);
    return putOnList(context, wishListId, await takeOffList(context, id));
  },
});

export const moveWishToCart = defineOperation({
  name: 'moveWishToCart',
  summary: 'Add one unit of a wish to a cart, and take it off its list. If the cart refuses it, it stays.',
  route: 'POST /me/wishes/{id}/move-to-cart',
  access: 'account-owner',
  feature: 'offersWishLists',
  input: z.object({ id, cartId: id }),
  output: cartView,
  async run(context, { id, cartId }) {
    const { variantId } = await takeOffList(context, id);
    return addCartLine.run(context, { id: cartId, variantId, quantity: 1 });
  },
});

export const removeWish = defineOperation({
  name: 'removeWish',
  summary: 'Take a wish off its list',
  route: 'DELETE /me/wishes/{id}',
  access: 'account-owner',
  feature: 'offersWishLists',
  input: z.object({ id }),
  output: z.object({}),
  async run(context, { id }) {
    await takeOffList(context, id);
    return {};
  },
});
