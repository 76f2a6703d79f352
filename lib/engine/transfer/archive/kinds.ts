// The kinds of data that a merchant chooses among. A test fails for an exported table that is missing here.

import type { Grant } from '@/lib/platform/operations/access';

interface KindOfData {
  /** The names of its sections. */
  tables: string[];
  /** What it takes to export it, and to import it. */
  reads: Grant[] | 'super-user';
  writes: Grant[];
  /** It holds amounts in the store's own currency. */
  hasAmounts?: true;
}

const kinds = {
  settings: {
    tables: ['store_settings', 'order_statuses', 'rewordings', 'review_settings', 'seo_templates', 'order_fields'],
    reads: ['settings:read'],
    writes: ['settings:edit'],
  },
  tax: {
    tables: ['tax_classes', 'tax_areas', 'tax_rates'],
    reads: ['tax:read'],
    writes: ['tax:insert', 'tax:edit'],
  },
  methods: {
    tables: ['delivery_areas', 'methods'],
    reads: ['shipping:read', 'payments:read', 'settings:read'],
    writes: ['shipping:insert', 'shipping:edit', 'payments:insert', 'payments:edit', 'settings:edit'],
    hasAmounts: true,
  },
  mailTemplates: { tables: ['mail_templates'], reads: ['mail:read'], writes: ['mail:edit'] },
  products: {
    tables: [
      ...['products', 'variants', 'categories', 'manufacturers', 'product_images', 'product_files', 'bundle_parts'],
      ...['listings', 'listing_categories', 'product_relations', 'attributes', 'specifications'],
      ...['tags', 'tag_groups', 'tag_group_members', 'product_tags', 'category_tag_groups'],
      ...['former_slugs', 'old_ids', 'product_fields', 'category_fields'],
    ],
    reads: ['products:read', 'categories:read'],
    writes: ['products:insert', 'products:edit', 'categories:insert', 'categories:edit', 'images:insert'],
  },
  prices: {
    tables: ['listing_prices', 'specials', 'price_lists', 'price_list_groups', 'price_breaks'],
    reads: ['products:read', 'prices:read'],
    writes: ['products:edit', 'prices:insert', 'prices:edit'],
    hasAmounts: true,
  },
  stock: {
    tables: ['stock_levels', 'stock_causes', 'stock_movements'],
    reads: ['stock:read'],
    writes: ['stock:edit'],
  },
  content: {
    tables: ['pages', 'home_sections', 'home_section_products', 'banners', 'links'],
    reads: ['content:read'],
    writes: ['content:insert', 'content:edit', 'images:insert'],
  },
  searches: {
    tables: ['search_synonyms', 'missed_searches'],
    reads: ['search:read', 'reports:read'],
    writes: ['search:insert', 'search:edit'],
  },
  promotions: {
    tables: [
      ...['promotions', 'coupons', 'promotion_products', 'promotion_categories', 'promotion_manufacturers'],
      ...['promotion_customers', 'promotion_groups', 'promotion_segments', 'gift_ties'],
    ],
    reads: ['promotions:read'],
    writes: ['promotions:insert', 'promotions:edit', 'gifts:edit'],
    hasAmounts: true,
  },
  segments: {
    tables: ['segments', 'customer_tags', 'segment_targets'],
    reads: ['segments:read'],
    writes: ['segments:insert', 'segments:edit'],
    hasAmounts: true,
  },
  groups: {
    tables: ['customer_groups', 'group_terms'],
    reads: ['groups:read'],
    writes: ['groups:insert', 'groups:edit'],
  },
  customers: {
    tables: [
      'customers',
      'customer_addresses',
      'store_customers',
      'group_applications',
      'customer_fields',
      'address_fields',
    ],
    reads: ['customers:read'],
    writes: ['customers:edit'],
  },
  // A store that has left a pool has copies of its siblings' accounts, so no store's staff get these.
  passwords: { tables: ['passwords'], reads: 'super-user', writes: ['customers:edit'] },
  profiles: {
    tables: ['shopper_profiles', 'customer_tag_values', 'shopper_views'],
    reads: ['customers:read', 'segments:read'],
    writes: ['customers:edit', 'segments:edit'],
  },
  orders: {
    tables: [
      ...['orders', 'order_lines', 'order_events', 'documents', 'payments', 'refunds', 'gateway_exchanges'],
      ...['returns', 'return_lines', 'order_downloads', 'promotion_uses', 'counters'],
    ],
    reads: [
      ...(['orders:read', 'documents:read', 'payments:read'] as const),
      ...(['privilege:seeOrderNumber', 'privilege:seeTracking', 'privilege:seeOrderFields'] as const),
    ],
    writes: [
      // The report tells which numbers are taken.
      ...(['orders:edit', 'privilege:seeOrderNumber'] as const),
      ...(['privilege:editOrderNumber', 'privilege:editTracking', 'privilege:editOrderFields'] as const),
    ],
    hasAmounts: true,
  },
  gifts: {
    tables: ['gifts', 'gift_cards', 'gift_card_entries', 'sold_codes'],
    // Seeing a certificate's code takes the right to edit.
    reads: ['gifts:read', 'gifts:edit'],
    writes: ['gifts:insert', 'gifts:edit'],
    hasAmounts: true,
  },
  reviews: { tables: ['reviews', 'review_authors'], reads: ['reviews:read'], writes: ['reviews:edit'] },
  lists: {
    tables: [
      ...['wish_lists', 'wish_list_items', 'registries', 'registry_items', 'registry_order_lines'],
      ...['subscribers', 'product_notifications'],
    ],
    reads: ['customers:read', 'registries:read'],
    writes: ['customers:edit', 'registries:edit'],
    hasAmounts: true,
  },
  mailings: {
    tables: [
      ...['mail_consents', 'account_consents', 'mailings', 'mailing_targets', 'mailing_recipients'],
      'reminder_settings',
    ],
    reads: ['mailings:read', 'customers:read'],
    writes: ['mailings:insert', 'mailings:edit'],
  },
  messages: { tables: ['contact_messages'], reads: ['content:read'], writes: ['content:edit'] },
} satisfies Record<string, KindOfData>;

export type ArchiveKind = keyof typeof kinds;
export const archiveKinds: Record<ArchiveKind, KindOfData> = kinds;
export const kindCodes = Object.keys(kinds) as [ArchiveKind, ...ArchiveKind[]];
