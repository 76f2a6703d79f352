import { and, eq, inArray } from 'drizzle-orm';
import { z } from 'zod';
import type { ShopProduct } from '@/lib/engine/catalog/product-views';
import { readShopProducts } from '@/lib/engine/catalog/read-shop-products';
import { products } from '@/lib/engine/catalog/schema';
import { customerIdOf } from '@/lib/engine/customers/ownership';
import { onlyRow } from '@/lib/platform/db/columns';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, publicEmail, slug } from '@/lib/platform/operations/fields';
import { pageOf, pagingInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { MOST_PER_CUSTOMER, type NotificationView, notificationView, readNotifications } from './read-notifications';
import { notifications, subscribers } from './schema';

/** Anyone can type a stranger's address, and this is the most mail that it can then be waiting for. */
export const MOST_PER_GUEST = 10;

export const isOutOfStock = ({ inStock, onBackOrder }: ShopProduct['variants'][number]): boolean =>
  !inStock || onBackOrder;

/** In the store's own currency, in which watched prices are compared. */
async function productAt(context: StoreContext, slug: string): Promise<ShopProduct> {
  return found((await readShopProducts({ ...context, currency: context.store.currency }, eq(products.slug, slug)))[0]);
}

type Wish = Pick<typeof notifications.$inferInsert, 'kind' | 'productId' | 'variantId' | 'knownPrices'>;

/** Asking again changes only the language and the currency. */
async function subscribe(
  { db, actor, language, currency, now }: StoreContext,
  wish: Wish,
  email?: string,
): Promise<void> {
  const customerId = customerIdOf(actor);
  // This locks the subscriber, so requests that race are counted one after the other.
  const subscriber = await db
    .insert(subscribers)
    .values({ customerId, email: customerId ? null : email, activeAt: now })
    .onConflictDoUpdate({
      target: [subscribers.storeId, subscribers.customerId, subscribers.email],
      set: { activeAt: now },
    })
    .returning({ id: subscribers.id });
  const subscriberId = onlyRow(subscriber).id;
  await db
    .insert(notifications)
    .values({ ...wish, subscriberId, language, currency, createdAt: now })
    .onConflictDoUpdate({
      target: [notifications.storeId, notifications.subscriberId, notifications.productId, notifications.variantId],
      set: { language, currency },
    });
  const maximum = customerId ? MOST_PER_CUSTOMER : MOST_PER_GUEST;
  if ((await db.$count(notifications, eq(notifications.subscriberId, subscriberId))) > maximum)
    throw new Problem('rate_limited', { reason: 'refusals.tooManyNotifications', values: { maximum } });
}

export const requestStockNotification = defineOperation({
  name: 'requestStockNotification',
  summary: 'Ask for one mail when a sold-out variant is back. Nothing is sent before.',
  route: 'POST /products/{slug}/stock-notifications',
  status: 201,
  access: 'public',
  rateLimited: true,
  input: z.object({
    slug,
    variantId: id,
    email: publicEmail.optional().describe("A guest's. A customer is mailed at the account's."),
  }),
  output: z.object({ email: z.string() }),
  async run(context, { slug, variantId, email: typed }) {
    const email = context.actor.kind === 'customer' ? context.actor.email : typed;
    const product = await productAt(context, slug);
    if (!isOutOfStock(found(product.variants.find(({ id }) => id === variantId)))) throw wrongState('notSoldOut');
    if (!email) throw invalidField('email', 'required');
    await subscribe(context, { kind: 'stock', productId: product.id, variantId }, email);
    return { email };
  },
});

export const watchProduct = defineOperation({
  name: 'watchProduct',
  summary: "Ask for a mail whenever a product's price falls, as when a special starts",
  route: 'POST /products/{slug}/price-notifications',
  status: 201,
  access: 'customer',
  rateLimited: true,
  input: z.object({ slug }),
  output: z.object({ email: z.string() }),
  async run(context, { slug }) {
    const { id: productId, variants } = await productAt(context, slug);
    const knownPrices = Object.fromEntries(variants.map(({ id, price }) => [id, price]));
    await subscribe(context, { kind: 'price', productId, knownPrices });
    return { email: signedIn(context.actor, 'customer').email };
  },
});

export async function readOwnNotifications(context: StoreContext): Promise<NotificationView[]> {
  return (
    await readNotifications(context, { where: eq(subscribers.customerId, signedIn(context.actor, 'customer').id) })
  ).items;
}

export const listMyNotifications = defineOperation({
  name: 'listMyNotifications',
  summary: 'List what the signed-in customer waits to hear of in this store',
  route: 'GET /me/notifications',
  access: 'customer',
  input: pagingInput,
  output: pageOf(notificationView),
  run: async (context, paging) =>
    sliceToPage(
      (await readOwnNotifications(context)).filter(({ isPublished }) => isPublished),
      paging,
    ),
});

export const stopMyNotification = defineOperation({
  name: 'stopMyNotification',
  summary: "Stop one of one's own notifications",
  route: 'DELETE /me/notifications/{id}',
  access: 'customer',
  input: z.object({ id }),
  output: z.object({}),
  async run({ db, actor }, { id }) {
    const own = db
      .select({ id: subscribers.id })
      .from(subscribers)
      .where(eq(subscribers.customerId, signedIn(actor, 'customer').id));
    const [stopped] = await db
      .delete(notifications)
      .where(and(eq(notifications.id, id), inArray(notifications.subscriberId, own)))
      .returning();
    found(stopped);
    return {};
  },
});
