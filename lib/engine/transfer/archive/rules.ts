import { type SQL, sql } from 'drizzle-orm';
import { definitionTables } from './checks/field-checks';
import type { NaturalKey, Rule } from './rule';

const by = (...columns: string[]): NaturalKey => ({ columns });
const byEvenNull = (...columns: string[]): NaturalKey => ({ columns, takesNulls: true });
const listOf = (partOf: string): Rule => ({ partOf, parts: 'replaced' });
const historyOf = (partOf: string): Rule => ({ partOf, parts: 'fixed', updates: [] });
/** What shoppers have done here is newer than any archive. */
const neverUpdated: Rule = { updates: [] };

const isSkippedOrder = (column: string): SQL =>
  sql`given.${sql.identifier(column)} in (select id from incoming_orders where fate = 'skipped')`;
const unlessOrderIsSkipped = (column: string): SQL =>
  sql`case when ${isSkippedOrder('order_id')} then null else given.${sql.identifier(column)} end`;

/** An archive that lacks a file's content takes none away. */
const unlessFileIsMissing = (column: string): SQL =>
  sql`case when given.content_key like 'missing-%' then here.${sql.identifier(column)} else given.${sql.identifier(column)} end`;

const setUp: Record<string, Rule> = {
  store_settings: {
    keeps: ({ takesRates }) => ['name', 'currency', 'alert_emails', ...(takesRates ? [] : ['exchange_rates'])],
  },
  // Orders that are here depend on a status's stage.
  order_statuses: { keeps: () => ['stage'] },
  mail_templates: {
    leavesOut: ({ store, isSuperUser }) =>
      sql`${store.sharesCustomers && !isSuperUser}::boolean and given.code in ('reset', 'invitation', 'merge')`,
  },
  tax_areas: { keys: [by('name')] },
  tax_rates: {
    keys: [
      byEvenNull('tax_class', 'area_id', 'country', 'region', 'priority', 'name'),
      byEvenNull('tax_class', 'area_id', 'country', 'region', 'priority'),
    ],
  },
  methods: {
    // A gateway's keys must not pass to another module.
    keys: [by('kind', 'code', 'module')],
    keeps: () => ['kind', 'module'],
    replaces: ({ isFresh }) => sql`${isFresh}::boolean and here.code in ('standard', 'cod') and here.settings = '{}'`,
  },
  search_synonyms: { keys: [by('folded')] },
  missed_searches: { merges: { searches: sql`greatest(here.searches, given.searches)` } },
};

const catalogue: Record<string, Rule> = {
  products: { keeps: () => ['created_at'] },
  variants: {
    keys: [by('product_id', 'sku'), by('product_id', 'option_values')],
    partOf: 'product_id',
    adds: ({ store }) => ({ base_currency: sql`${store.currency}::text` }),
    merges: { stock: sql`case when given.is_bundle then null else here.stock end` },
    countsAs: 'variants',
  },
  categories: { countsAs: 'categories' },
  manufacturers: { countsAs: 'manufacturers' },
  product_images: listOf('product_id'),
  product_files: {
    ...listOf('product_id'),
    keys: [by('product_id', 'name')],
    merges: { content_key: unlessFileIsMissing('content_key'), bytes: unlessFileIsMissing('bytes') },
    exportsAs: { content_key: sql`md5(mine.content_key)` },
  },
  bundle_parts: listOf('product_id'),
  listings: { partOf: 'product_id', keeps: () => ['created_at'] },
  listing_categories: listOf('product_id'),
  product_relations: listOf('product_id'),
  // Its values are kept in the column of its type.
  attributes: { keys: [by('code', 'type')], keeps: () => ['type'], countsAs: 'productDetails' },
  specifications: listOf('product_id'),
  tags: { countsAs: 'productDetails' },
  tag_groups: { countsAs: 'productDetails' },
  tag_group_members: listOf('group_id'),
  product_tags: listOf('product_id'),
  category_tag_groups: listOf('category_id'),
  old_ids: { ...neverUpdated, isDispensable: true, countsAs: null },
  former_slugs: { ...neverUpdated, countsAs: null },

  specials: { keys: [byEvenNull('product_id', 'variant_id', 'starts_at')], countsAs: 'specials' },
  price_lists: { keys: [by('name')], countsAs: 'priceLists' },
  price_list_groups: listOf('price_list_id'),
  price_breaks: listOf('price_list_id'),

  stock_levels: { isWrittenApart: true },
  stock_causes: {
    ...neverUpdated,
    mentions: { order_id: 'orders' },
    leavesOut: () => sql`not exists (select from incoming_stock_movements movement
      join incoming_ids variant on variant.local_id = movement.variant_id and variant.is_new where movement.cause = given.id)`,
    countsAs: null,
  },
  stock_movements: {
    ...historyOf('variant_id'),
    // Row-level security hides a sibling's causes.
    exportsAs: { cause: sql`(select id from stock_causes where id = mine.cause)` },
  },

  reviews: {
    exportsIf: sql`(mine.status = 'approved' or mine.id in (select review_id from review_authors))`,
    keys: [by('product_id', 'author_name', 'written_at')],
    partOf: 'product_id',
    // Its author may have changed it since, or written another.
    leavesOut: () => sql`given.id in (select mine.review_id from incoming_review_authors mine
      join review_authors other using (product_id, customer_id) where other.review_id <> mine.review_id)`,
    // What waits at a sibling, or was rejected there, is not this store's to moderate.
    updatesIf: sql`given.written_at >= here.written_at
      and (here.status = 'approved' or here.id in (select review_id from review_authors))`,
    countsAs: 'reviews',
  },
  review_authors: { ...historyOf('review_id'), isDispensable: true },
};

const content: Record<string, Rule> = {
  pages: {
    keys: [{ columns: ['is_terms'], onlyIf: 'is_terms' }, by('slug')],
    replaces: ({ isFresh }) =>
      sql`${isFresh}::boolean and here.slug in ('about', 'terms', 'privacy') and not here.published`,
  },
  home_sections: { keys: [by('position', 'kind')], replaces: () => sql`true` },
  home_section_products: listOf('section_id'),
  banners: { keys: [by('title', 'place')] },
  links: {
    keys: [byEvenNull('menu', 'section_id', 'banner_id', 'position', 'inner_position')],
    replaces: () => sql`(here.banner_id is null or here.banner_id in (select id from incoming_banners))`,
  },
  contact_messages: { ...neverUpdated, keys: [by('email', 'created_at')] },
};

const marketing: Record<string, Rule> = {
  promotions: { keys: [by('name', 'module')] },
  coupons: {
    // A code that a shopper has paid for travels with its gift.
    exportsAs: { code: sql`case when not mine.is_sold then mine.code end` },
    partOf: 'promotion_id',
    adds: () => ({ code: sql`coalesce(given.code, upper(gen_random_uuid()::text))` }),
    updatesIf: sql`not here.is_sold and not given.is_sold`,
    merges: {
      uses: sql`greatest(here.uses, given.uses)`,
      max_uses: sql`case when given.max_uses < here.uses then here.uses else given.max_uses end`,
    },
    countsAs: 'coupons',
  },
  promotion_products: listOf('promotion_id'),
  promotion_categories: listOf('promotion_id'),
  promotion_manufacturers: listOf('promotion_id'),
  promotion_groups: listOf('promotion_id'),
  promotion_segments: listOf('promotion_id'),
  promotion_customers: { ...listOf('promotion_id'), isDispensable: true },

  segments: { keys: [by('name')] },
  customer_tags: { keys: [by('code', 'type')], keeps: () => ['type'] },
  segment_targets: listOf('segment_id'),

  mail_consents: {
    // An archive can end a subscription, and never renew one.
    updates: ['unsubscribed_at'],
    updatesIf: sql`here.unsubscribed_at is null and given.unsubscribed_at > coalesce(here.confirmed_at, '-infinity')`,
  },
  account_consents: { ...neverUpdated, countsAs: null },
  mailings: {
    ...neverUpdated,
    keys: [by('subject', 'created_at')],
    // Or its recipients would hear from both stores.
    adds: () => ({ status: sql`replace(given.status, 'sending', 'stopped')`, resume_at: sql`null::timestamptz` }),
  },
  mailing_targets: { ...historyOf('mailing_id'), isDispensable: true },
  mailing_recipients: historyOf('mailing_id'),
  reminder_settings: { countsAs: null },
};

const people: Record<string, Rule> = {
  customer_groups: { keys: [by('name')] },
  group_terms: { partOf: 'group_id' },
  customers: { keeps: () => ['email', 'language', 'created_at'] },
  passwords: {
    // Without its second step, a password would open more than it did.
    exportsIf: sql`mine.password_hash is not null and mine.totp_secret is null`,
    isWrittenApart: true,
  },
  customer_addresses: {
    ...neverUpdated,
    keys: [by('customer_id', 'address')],
    partOf: 'customer_id',
    // It would reach the account at a sibling.
    leavesOut: ({ store }) => sql`${store.sharesCustomers}::boolean
      and not exists (select from customer_addresses where id = given.id)
      and not exists (select from incoming_customers where id = given.customer_id and fate = 'created')`,
    countsAs: 'addresses',
  },
  store_customers: { ...neverUpdated, countsAs: null },
  group_applications: {
    ...neverUpdated,
    keys: [by('customer_id', 'created_at'), by('customer_id', 'status')],
    partOf: 'customer_id',
  },

  shopper_profiles: { ...neverUpdated, exportsIf: sql`mine.customer_id is not null` },
  shopper_views: {
    ...historyOf('profile_id'),
    identity: ['profile_id', 'product_id', 'category_id', 'manufacturer_id'],
    isDispensable: true,
  },

  wish_lists: { ...neverUpdated, keys: [by('customer_id', 'name')] },
  wish_list_items: historyOf('wish_list_id'),
  registries: { ...neverUpdated, keys: [by('customer_id', 'created_at')] },
  registry_items: historyOf('registry_id'),
  registry_order_lines: { ...neverUpdated, isDispensable: true, countsAs: null },
  subscribers: { ...neverUpdated, countsAs: null },
  product_notifications: { ...neverUpdated, isDispensable: true },
};

const sales: Record<string, Rule> = {
  orders: {
    ...neverUpdated,
    mentions: { promotions: 'coupons' },
    // Two stores both begin at 1001, so a number alone does not make two orders one.
    keys: [by('number', 'created_at')],
    leavesOut: () => sql`not exists (select from orders where id = given.id) and given.id in (
      select mine.id from incoming_orders mine join orders using (number)
      union all select mine.order_id from incoming_documents mine join documents using (kind, counted)
      union all select mine.order_id from incoming_returns mine join returns using (rma))`,
    adds: () => ({ cart_id: sql`gen_random_uuid()` }),
  },
  order_lines: { ...historyOf('order_id'), mentions: { variant_id: 'variants', parts: 'variants' } },
  order_events: historyOf('order_id'),
  documents: historyOf('order_id'),
  payments: historyOf('order_id'),
  refunds: historyOf('order_id'),
  gateway_exchanges: historyOf('order_id'),
  returns: historyOf('order_id'),
  return_lines: historyOf('return_id'),
  order_downloads: {
    ...historyOf('order_id'),
    mentions: { file_id: 'product_files' },
    exportsAs: { content_key: sql`md5(mine.content_key)` },
  },
  promotion_uses: { ...neverUpdated, isDispensable: true, countsAs: null },
  counters: { isWrittenApart: true, countsAs: null },

  gifts: {
    ...neverUpdated,
    mentions: { coupon_id: 'coupons' },
    leavesOut: () => sql`given.issued_at is null and ${isSkippedOrder('order_id')}`,
    adds: () => ({ order_id: unlessOrderIsSkipped('order_id'), line_id: unlessOrderIsSkipped('line_id') }),
  },
  gift_cards: { ...neverUpdated, countsAs: null },
  gift_card_entries: { ...historyOf('card_id'), adds: () => ({ order_id: unlessOrderIsSkipped('order_id') }) },
  sold_codes: { exportsIf: sql`mine.is_sold`, isWrittenApart: true, countsAs: null },
};

/** The values that are here stay readable, and none that either side keeps for staff is shown. */
const customField: Rule = {
  keys: [by('code', 'type')],
  keeps: () => ['code', 'type'],
  merges: {
    audience: sql`case when here.audience = 'staff' then 'staff' else given.audience end`,
    limits: sql`case when here.type = given.type then given.limits else here.limits end`,
    choices: sql`given.choices || (select coalesce(jsonb_agg(choice), '[]') from jsonb_array_elements(here.choices) choice
      where not given.choices @> jsonb_build_array(choice - 'label'))`,
  },
  countsAs: 'customFields',
};
const fields = Object.fromEntries(definitionTables.map((table) => [table, customField]));

export const rules: Record<string, Rule> = {
  ...fields,
  ...setUp,
  ...catalogue,
  ...content,
  ...marketing,
  ...people,
  ...sales,
};
