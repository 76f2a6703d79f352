// Carts, orders and wish lists belong to higher areas, so their tables are named here and not imported.

import { type SQL, sql } from 'drizzle-orm';
import { ownUnitPrice } from '@/lib/engine/catalog/prices/offers';
import type { BuiltInCode, TagType } from '@/lib/engine/segments/grammar';
import type { Features, Store } from '@/lib/platform/operations/define';
import type { Subject, Tag } from './tag';

interface Definition extends Pick<Tag, 'valueFor'> {
  type: TagType;
  needs?: keyof Features;
  isForGuests?: true;
}

/** Selects the id of the cart that a customer finds on signing in. */
export const openCartOf = (customerId: SQL): SQL => sql`select carts.id from carts
  where carts.customer_id = ${customerId} and carts.ordered_at is null order by carts.updated_at desc, carts.id limit 1`;

export const linesOfCart = (cartId: SQL): SQL => sql`cart_lines
  join listing_prices on listing_prices.variant_id = cart_lines.variant_id where cart_lines.cart_id = (${cartId})`;

const fromProfile = (column: SQL, { ownsProfile }: Subject): SQL =>
  sql`(select ${column} from shopper_profiles where ${ownsProfile})`;

const dayOf = (instant: SQL, { store }: Subject): SQL => sql`(${instant} at time zone ${store.timeZone}::text)::date`;

// One that awaits payment counts, or a first-order discount could be had twice.
const ordersOf = ({ customerId, now }: Subject): SQL => sql`orders where orders.customer_id = ${customerId}
  and orders.stage <> 'cancelled' and orders.created_at <= ${now.toISOString()}::timestamptz`;

const viewed = (type: TagType, name: string): Definition => {
  const column = sql`shopper_views.${sql.identifier(name)}`;
  return {
    ...{ type, needs: 'recordsBrowsing', isForGuests: true },
    valueFor: (subject) => sql`array(select ${column} from shopper_views
      where shopper_views.profile_id = ${fromProfile(sql`shopper_profiles.id`, subject)} and ${column} is not null
      order by shopper_views.viewed_at desc)`,
  };
};

const definitions: Record<BuiltInCode, Definition> = {
  cartTotal: {
    type: 'amount',
    isForGuests: true,
    valueFor: ({ customerId, groupId, now }) => sql`(
      select coalesce(sum(cart_lines.quantity * ${ownUnitPrice(now, groupId, sql`cart_lines.quantity`)}), 0)
      from ${linesOfCart(openCartOf(customerId))})`,
  },
  productsInCart: {
    type: 'products',
    isForGuests: true,
    valueFor: ({ customerId }) =>
      sql`array(select distinct listing_prices.product_id from ${linesOfCart(openCartOf(customerId))})`,
  },
  productsInWishList: {
    type: 'products',
    needs: 'offersWishLists',
    valueFor: ({ customerId }) => sql`array(select distinct wish_list_items.product_id
      from wish_lists join wish_list_items on wish_list_items.wish_list_id = wish_lists.id
      where wish_lists.customer_id = ${customerId})`,
  },
  productsViewed: viewed('products', 'product_id'),
  categoriesViewed: viewed('categories', 'category_id'),
  manufacturersViewed: viewed('manufacturers', 'manufacturer_id'),
  lastSearch: {
    type: 'text',
    needs: 'recordsBrowsing',
    isForGuests: true,
    valueFor: (subject) => fromProfile(sql`shopper_profiles.last_search`, subject),
  },
  orderCount: { type: 'integer', valueFor: (subject) => sql`(select count(*) from ${ordersOf(subject)})` },
  lastOrder: {
    type: 'date',
    valueFor: (subject) => dayOf(sql`(select max(orders.created_at) from ${ordersOf(subject)})`, subject),
  },
  lastSignIn: {
    type: 'date',
    valueFor: (subject) => dayOf(fromProfile(sql`shopper_profiles.signed_in_at`, subject), subject),
  },
  country: {
    type: 'country',
    valueFor: (subject) => sql`coalesce(
      (select address ->> 'country' from customer_addresses where customer_addresses.customer_id = ${subject.customerId}
        order by preferred_at desc, customer_addresses.id limit 1),
      (select orders.billing_address ->> 'country' from ${ordersOf(subject)}
        order by orders.created_at desc, orders.id limit 1))`,
  },
  birthDate: {
    type: 'date',
    needs: 'asksBirthDate',
    valueFor: (subject) => fromProfile(sql`shopper_profiles.birth_date`, subject),
  },
  gender: {
    type: 'gender',
    needs: 'asksGender',
    valueFor: (subject) => fromProfile(sql`shopper_profiles.gender`, subject),
  },
};

export function builtInTag(store: Store, code: BuiltInCode): Tag {
  const { type, needs = 'usesCustomerTags', isForGuests = false, valueFor } = definitions[code];
  return { code, type, isForGuests, valueFor, isOn: store.usesCustomerTags && store[needs] };
}
