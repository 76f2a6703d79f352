import { desc, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { listings, products, variants } from '@/lib/engine/catalog/schema';
import { customers } from '@/lib/engine/customers/schema';
import { inLanguage } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { notificationKinds, notifications, subscribers } from './schema';

export const MOST_PER_CUSTOMER = 200;

export const notificationView = z.object({
  id,
  kind: z.enum(notificationKinds),
  email: z.string(),
  isGuest: z.boolean(),
  slug: z.string(),
  name: z.string(),
  variantId: id.nullable(),
  options: z.string().describe("The variant's option values, in words"),
  image: z.string().nullable(),
  isPublished: z.boolean(),
  createdAt: instant,
});
export type NotificationView = z.output<typeof notificationView>;

/** Over `subscribers` and `customers`. A customer's mail follows a change of address. */
export const addressOfSubscriber: SQL<string> = sql`coalesce(${subscribers.email}, ${customers.email})`;

interface Query {
  /** Over `notifications`, `subscribers`, `customers` and `products`. */
  where: SQL | undefined;
  orderBy?: SQL[];
  limit?: number;
  offset?: number;
}

export async function readNotifications(
  { db, language }: StoreContext,
  { where, orderBy = [], limit = MOST_PER_CUSTOMER, offset = 0 }: Query,
): Promise<{ items: NotificationView[]; total: number }> {
  const rows = await db
    .select({
      id: notifications.id,
      kind: notifications.kind,
      email: addressOfSubscriber,
      isGuest: sql<boolean>`${subscribers.customerId} is null`,
      slug: products.slug,
      name: products.name,
      variantId: notifications.variantId,
      optionValues: variants.optionValues,
      image: sql<string | null>`(
        select key from product_images where product_id = ${products.id} and key is not null
        order by (${variants.image} in (key, source_url)) is true desc, position limit 1)`,
      isPublished: listings.published,
      createdAt: notifications.createdAt,
      total: sql<number>`(count(*) over ())::int`,
    })
    .from(notifications)
    .innerJoin(subscribers, eq(subscribers.id, notifications.subscriberId))
    .innerJoin(listings, eq(listings.productId, notifications.productId))
    .innerJoin(products, eq(products.id, notifications.productId))
    .leftJoin(variants, eq(variants.id, notifications.variantId))
    .leftJoin(customers, eq(customers.id, subscribers.customerId))
    .where(where)
    .orderBy(...orderBy, desc(notifications.createdAt), notifications.id)
    .limit(limit)
    .offset(offset);
  const items = rows.map(({ optionValues, total: _, ...row }) => ({
    ...row,
    name: inLanguage(row.name, language),
    options: (optionValues ?? [])
      .map((value) => inLanguage(value, language))
      .filter(Boolean)
      .join(' / '),
    createdAt: row.createdAt.toISOString(),
  }));
  return { items, total: rows[0]?.total ?? 0 };
}
