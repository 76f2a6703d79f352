import { sql } from 'drizzle-orm';
import type { ForeignKeyBuilder, PgColumn } from 'drizzle-orm/pg-core';
import {
  boolean,
  check,
  foreignKey,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { categories, listings, manufacturers } from '@/lib/engine/catalog/schema';
import { customerGroups, customers } from '@/lib/engine/customers/schema';
import { segments } from '@/lib/engine/segments/schema';
import { amountColumn, createdAtColumn, idColumn, instantColumn, localizedColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import type { RuleKind } from './rule-kinds';

export const promotions = pgTable(
  'promotions',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    /** Shoppers read it beside the discount. */
    name: localizedColumn(),
    module: text().notNull(),
    settings: jsonb().$type<Record<string, unknown>>().notNull(),
    active: boolean().notNull().default(true),
    exclusive: boolean().notNull().default(false),
    startsAt: instantColumn(),
    /** The first instant without it. */
    endsAt: instantColumn(),
    /** Kept apart from the coupons, so that deleting the last one does not give the discount to everybody. */
    needsCoupon: boolean().notNull().default(false),
    minimumOrder: amountColumn().notNull().default(0),
    minimumQuantity: integer().notNull().default(0),
    minimumPerProduct: integer().notNull().default(0),
    usesPerCustomer: integer(),
    /** The kinds of rule that include something. One whose targets have all been deleted then matches nothing. */
    limitedTo: jsonb().$type<RuleKind[]>().notNull().default([]),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    check('promotions_end_after_start', sql`ends_at > starts_at`),
    check(
      'promotions_signs',
      sql`least(minimum_order, minimum_quantity, minimum_per_product) >= 0 and uses_per_customer > 0`,
    ),
  ],
);

const ofAPromotion = (name: string, t: { storeId: PgColumn; promotionId: PgColumn }): ForeignKeyBuilder =>
  foreignKey({
    name: `${name}_promotion`,
    columns: [t.storeId, t.promotionId],
    foreignColumns: [promotions.storeId, promotions.id],
  }).onDelete('cascade');

export const coupons = pgTable(
  'coupons',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    promotionId: uuid().notNull(),
    /** Trimmed, and in upper case. */
    code: text().notNull(),
    active: boolean().notNull().default(true),
    /** Null for any number. */
    maxUses: integer(),
    uses: integer().notNull().default(0),
    startsAt: instantColumn(),
    endsAt: instantColumn(),
    /** A shopper has paid for it, so staff neither see nor edit it among the promotion's coupons. */
    isSold: boolean().notNull().default(false),
    createdAt: createdAtColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('coupons_code').on(t.storeId, t.code),
    index().on(t.storeId, t.promotionId),
    ofAPromotion('coupons', t),
    check('coupons_never_overspent', sql`uses >= 0 and uses <= max_uses`),
    check('coupons_end_after_start', sql`ends_at > starts_at`),
  ],
);

/** What the limit per customer counts. The order has its own copy of the promotion. */
export const promotionUses = pgTable(
  'promotion_uses',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    orderId: uuid().notNull(),
    promotionId: uuid().notNull(),
    email: text().notNull(),
    customerId: uuid(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.orderId, t.promotionId] }),
    index().on(t.storeId, t.promotionId, t.email),
    index().on(t.poolId, t.customerId).where(sql`customer_id is not null`),
    ofAPromotion('promotion_uses', t),
    // Like its order, it outlives the account. A migration narrows this to `set null (customer_id)`.
    foreignKey({
      name: 'promotion_uses_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('set null'),
  ],
);

// A table for each kind of rule, so that foreign keys carry rules through clones, changes of sharing and deletions.

const ruleColumns = () => ({
  storeId: scopeColumn('store'),
  promotionId: uuid().notNull(),
  excluded: boolean().notNull(),
});

export const promotionProducts = pgTable(
  'promotion_products',
  {
    ...ruleColumns(),
    productId: uuid().notNull(),
    /** Both blank for the whole product. As text, so that a variant which is added later is covered too. */
    optionName: text().notNull().default(''),
    optionValue: text().notNull().default(''),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({
      name: 'promotion_products_once',
      columns: [t.storeId, t.promotionId, t.excluded, t.productId, t.optionName, t.optionValue],
    }),
    index().on(t.storeId, t.productId),
    ofAPromotion('promotion_products', t),
    foreignKey({
      name: 'promotion_products_listing',
      columns: [t.storeId, t.productId],
      foreignColumns: [listings.storeId, listings.productId],
    }).onDelete('cascade'),
  ],
);

export const promotionCategories = pgTable(
  'promotion_categories',
  { ...ruleColumns(), categoryId: uuid().notNull() },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ name: 'promotion_categories_once', columns: [t.storeId, t.promotionId, t.categoryId] }),
    ofAPromotion('promotion_categories', t),
    foreignKey({
      name: 'promotion_categories_category',
      columns: [t.storeId, t.categoryId],
      foreignColumns: [categories.storeId, categories.id],
    }).onDelete('cascade'),
  ],
);

export const promotionManufacturers = pgTable(
  'promotion_manufacturers',
  { ...ruleColumns(), catalogId: scopeColumn('catalog'), manufacturerId: uuid().notNull() },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ name: 'promotion_manufacturers_once', columns: [t.storeId, t.promotionId, t.manufacturerId] }),
    ofAPromotion('promotion_manufacturers', t),
    foreignKey({
      name: 'promotion_manufacturers_manufacturer',
      columns: [t.catalogId, t.manufacturerId],
      foreignColumns: [manufacturers.catalogId, manufacturers.id],
    }).onDelete('cascade'),
  ],
);

export const promotionCustomers = pgTable(
  'promotion_customers',
  { ...ruleColumns(), poolId: scopeColumn('pool'), customerId: uuid().notNull() },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ name: 'promotion_customers_once', columns: [t.storeId, t.promotionId, t.customerId] }),
    index().on(t.poolId, t.customerId),
    ofAPromotion('promotion_customers', t),
    foreignKey({
      name: 'promotion_customers_customer',
      columns: [t.poolId, t.customerId],
      foreignColumns: [customers.poolId, customers.id],
    }).onDelete('cascade'),
  ],
);

export const promotionGroups = pgTable(
  'promotion_groups',
  { ...ruleColumns(), poolId: scopeColumn('pool'), groupId: uuid().notNull() },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ name: 'promotion_groups_once', columns: [t.storeId, t.promotionId, t.groupId] }),
    ofAPromotion('promotion_groups', t),
    foreignKey({
      name: 'promotion_groups_group',
      columns: [t.poolId, t.groupId],
      foreignColumns: [customerGroups.poolId, customerGroups.id],
    }).onDelete('cascade'),
  ],
);

export const promotionSegments = pgTable(
  'promotion_segments',
  { ...ruleColumns(), segmentId: uuid().notNull() },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ name: 'promotion_segments_once', columns: [t.storeId, t.promotionId, t.segmentId] }),
    ofAPromotion('promotion_segments', t),
    // No cascade: the members of an excluded segment are still there once it is gone.
    foreignKey({
      name: 'promotion_segments_segment',
      columns: [t.storeId, t.segmentId],
      foreignColumns: [segments.storeId, segments.id],
    }),
  ],
);
