import { sql } from 'drizzle-orm';
import {
  check,
  date,
  type ExtraConfigColumn,
  foreignKey,
  index,
  integer,
  jsonb,
  type PgTableExtraConfigValue,
  pgTable,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { categories, listings, manufacturers } from '@/lib/engine/catalog/schema';
import { customers } from '@/lib/engine/customers/schema';
import { idColumn, instantColumn } from '@/lib/platform/db/columns';
import { scopeColumn, scopePolicy } from '@/lib/platform/db/scopes';
import { customTagTypes, type Group, genders } from './grammar';

type Columns<Name extends string> = Record<Name, ExtraConfigColumn>;

const ofCustomer = (table: string, t: Columns<'poolId' | 'customerId'>): PgTableExtraConfigValue[] => [
  index().on(t.poolId, t.customerId),
  foreignKey({
    name: `${table}_customer`,
    columns: [t.poolId, t.customerId],
    foreignColumns: [customers.poolId, customers.id],
  }).onDelete('cascade'),
];

const catalogueColumns = () => ({
  catalogId: scopeColumn('catalog'),
  productId: uuid(),
  categoryId: uuid(),
  manufacturerId: uuid(),
});

/** The row goes with the product, category or manufacturer that it names. */
const intoCatalogue = (
  table: string,
  t: Columns<'storeId' | keyof ReturnType<typeof catalogueColumns>>,
): PgTableExtraConfigValue[] => [
  index().on(t.storeId, t.productId).where(sql`product_id is not null`),
  foreignKey({
    name: `${table}_listing`,
    columns: [t.storeId, t.productId],
    foreignColumns: [listings.storeId, listings.productId],
  }).onDelete('cascade'),
  foreignKey({
    name: `${table}_category`,
    columns: [t.storeId, t.categoryId],
    foreignColumns: [categories.storeId, categories.id],
  }).onDelete('cascade'),
  foreignKey({
    name: `${table}_manufacturer`,
    columns: [t.catalogId, t.manufacturerId],
    foreignColumns: [manufacturers.catalogId, manufacturers.id],
  }).onDelete('cascade'),
];

/** The tags that staff have defined. */
export const customerTags = pgTable(
  'customer_tags',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    code: text().notNull(),
    name: text().notNull(),
    type: text({ enum: customTagTypes }).notNull(),
    /** How many numbers a list keeps. */
    most: integer(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('customer_tags_code').on(t.storeId, t.code),
    check('customer_tags_lists_are_bounded', sql`(type = 'integers') = (most is not null)`),
  ],
);

export const customerTagValues = pgTable(
  'customer_tag_values',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    tagId: uuid().notNull(),
    customerId: uuid().notNull(),
    value: jsonb().notNull(),
    /** A text as it is compared. */
    folded: text(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.tagId, t.customerId] }),
    ...ofCustomer('customer_tag_values', t),
    foreignKey({
      name: 'customer_tag_values_tag',
      columns: [t.storeId, t.tagId],
      foreignColumns: [customerTags.storeId, customerTags.id],
    }).onDelete('cascade'),
  ],
);

/** The built-in tags that have no other source, for a customer or for a guest who has consented. */
export const shopperProfiles = pgTable(
  'shopper_profiles',
  {
    storeId: scopeColumn('store'),
    poolId: scopeColumn('pool'),
    id: idColumn(),
    customerId: uuid(),
    /** Of a guest's visitor token. */
    tokenHash: text(),
    birthDate: date(),
    gender: text({ enum: genders }),
    signedInAt: instantColumn(),
    /** Folded. */
    lastSearch: text(),
    searchedAt: instantColumn(),
    browsedAt: instantColumn(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.id] }),
    unique('shopper_profiles_once').on(t.storeId, t.customerId),
    unique('shopper_profiles_token').on(t.storeId, t.tokenHash),
    ...ofCustomer('shopper_profiles', t),
    check('shopper_profiles_one_owner', sql`num_nonnulls(customer_id, token_hash) = 1`),
  ],
);

export const shopperViews = pgTable(
  'shopper_views',
  {
    storeId: scopeColumn('store'),
    profileId: uuid().notNull(),
    ...catalogueColumns(),
    viewedAt: instantColumn().notNull(),
  },
  (t) => [
    scopePolicy('store', t),
    unique('shopper_views_once')
      .on(t.storeId, t.profileId, t.productId, t.categoryId, t.manufacturerId)
      .nullsNotDistinct(),
    foreignKey({
      name: 'shopper_views_profile',
      columns: [t.storeId, t.profileId],
      foreignColumns: [shopperProfiles.storeId, shopperProfiles.id],
    }).onDelete('cascade'),
    ...intoCatalogue('shopper_views', t),
    check('shopper_views_one_thing', sql`num_nonnulls(product_id, category_id, manufacturer_id) = 1`),
  ],
);

export const segments = pgTable(
  'segments',
  {
    storeId: scopeColumn('store'),
    id: idColumn(),
    name: text().notNull(),
    /** In place of products, categories and manufacturers it holds slots of `segment_targets`. */
    expression: jsonb().$type<Group>().notNull().default({ match: 'any', conditions: [] }),
  },
  (t) => [scopePolicy('store', t), primaryKey({ columns: [t.storeId, t.id] })],
);

/** What an expression names, as references, which a clone and a change of sharing know how to carry over. */
export const segmentTargets = pgTable(
  'segment_targets',
  {
    storeId: scopeColumn('store'),
    segmentId: uuid().notNull(),
    slot: integer().notNull(),
    ...catalogueColumns(),
    tagId: uuid(),
  },
  (t) => [
    scopePolicy('store', t),
    primaryKey({ columns: [t.storeId, t.segmentId, t.slot] }),
    foreignKey({
      name: 'segment_targets_segment',
      columns: [t.storeId, t.segmentId],
      foreignColumns: [segments.storeId, segments.id],
    }).onDelete('cascade'),
    ...intoCatalogue('segment_targets', t),
    // No cascade: a tag cannot be deleted while a segment tests it.
    foreignKey({
      name: 'segment_targets_tag',
      columns: [t.storeId, t.tagId],
      foreignColumns: [customerTags.storeId, customerTags.id],
    }),
    check('segment_targets_one_thing', sql`num_nonnulls(product_id, category_id, manufacturer_id, tag_id) = 1`),
  ],
);
