// How cloning, a change of sharing and export treat each table. A test fails for a table that is missing here.

import { type SQL, sql } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import * as access from '@/lib/engine/access/schema';
import { cartLines, carts } from '@/lib/engine/cart/schema';
import * as catalog from '@/lib/engine/catalog/schema';
import * as pool from '@/lib/engine/customers/schema';
import { addressCustomFields, customerCustomFields, productCustomFields } from '@/lib/engine/fields/schema';
import { mailTemplates, mallMailTemplates } from '@/lib/engine/mail/schema';
import { documents } from '@/lib/engine/orders/documents/schema';
import { gatewayExchanges, payments, refunds } from '@/lib/engine/orders/payments/schema';
import { returnLines, returns } from '@/lib/engine/orders/returns/schema';
import { counters, orderEvents, orderLines, orderStatuses, orders } from '@/lib/engine/orders/schema';
import { deliveryAreas, methodSecrets, methods } from '@/lib/engine/pricing/schema';
import { taxAreas, taxClasses, taxRates } from '@/lib/engine/tax/schema';
import { hostnames, storeSettings, stores } from '@/lib/engine/tenancy/schema';
import { auditRecords, mallAuditRecords } from '@/lib/platform/audit/schema';
import { mallSettings } from '@/lib/platform/config/schema';
import { mallRewordings, rewordings } from '@/lib/platform/i18n/schema';
import { jobs, mallJobs } from '@/lib/platform/jobs/schema';
import { mailServers, mails, mallMailServers, mallMails } from '@/lib/platform/mail/schema';
import { archiveMatches } from './schema';
import type { Treatment } from './treatment';
import { apiTreatments } from './treatments/api';
import { catalogueToolTreatments } from './treatments/catalogue-tools';
import { contentTreatments } from './treatments/content';
import { fieldTreatments } from './treatments/fields';
import { giftTreatments } from './treatments/gifts';
import { goodsTreatments, hasSameGoods, productsOfParts, withTheirParts } from './treatments/goods';
import { groupTreatments } from './treatments/groups';
import { listTreatments } from './treatments/lists';
import { mailingTreatments } from './treatments/mailings';
import { marketingTreatments } from './treatments/marketing';
import { priceTreatments } from './treatments/prices';
import { promotionTreatments } from './treatments/promotions';
import { reportTreatments } from './treatments/reports';
import { scheduleTreatments } from './treatments/schedules';
import { searchTreatments } from './treatments/search';
import { segmentTreatments } from './treatments/segments';
import { seoTreatments } from './treatments/seo';
import { signOnTreatments } from './treatments/sign-on';
import { tagTreatments } from './treatments/tags';
import { webhookTreatments } from './treatments/webhooks';

const alike = (tables: PgTable[], treatment: Omit<Treatment, 'table'>): Treatment[] =>
  tables.map((table) => ({ table, ...treatment }));

/** A product with its variants and pictures, less what drifts apart in daily trade. */
const contentOf = (product: 'mine' | 'theirs'): SQL =>
  sql.raw(`jsonb_build_array(
    to_jsonb(${product}) - '{catalog_id, manufacturer_id}'::text[],
    (select jsonb_agg(to_jsonb(v) - '{catalog_id, stock, reorder_level, base_price, base_list_price, base_currency}'::text[] order by id)
      from variants v where (catalog_id, product_id) = (${product}.catalog_id, ${product}.id)),
    (select jsonb_agg(to_jsonb(s) - 'catalog_id' order by attribute_id)
      from specifications s where (catalog_id, product_id) = (${product}.catalog_id, ${product}.id)),
    (select jsonb_agg(to_jsonb(i) - 'catalog_id' order by position)
      from product_images i where (catalog_id, product_id) = (${product}.catalog_id, ${product}.id)))`);

/** Within a pool or a catalogue, a table comes after those that it refers to. */
export const treatments: Treatment[] = [
  ...alike(
    [
      ...[stores, hostnames, mallSettings, mallJobs, mallMails, mallMailServers, mallMailTemplates, mallAuditRecords],
      ...[
        access.staff,
        access.roles,
        access.roleAssignments,
        access.staffLogins,
        access.staffLinks,
        access.staffFailures,
      ],
      mallRewordings,
    ],
    { clone: 'skip', sharing: 'stays', export: 'skip' },
  ),

  // What a store is, and what it has done.
  { table: storeSettings, clone: 'copy', sharing: 'stays', export: { without: [storeSettings.audit] } },
  ...alike([catalog.categories, deliveryAreas, methods, orderStatuses, mailTemplates, rewordings], {
    clone: 'copy',
    sharing: 'stays',
    export: 'include',
  }),
  ...alike([catalog.listings, catalog.listingPrices, catalog.listingCategories], {
    clone: 'copy',
    sharing: 'follows',
    export: 'include',
  }),
  ...priceTreatments,
  ...groupTreatments,
  ...promotionTreatments,
  ...giftTreatments,
  {
    table: orders,
    clone: 'skip',
    sharing: 'follows',
    // The key and the cart both open it to its shopper. And a copy that was followed up would repeat a refund.
    export: { without: [orders.key, orders.cartId, orders.followUpAt, orders.isCounted] },
  },
  {
    table: pool.storeCustomers,
    clone: 'skip',
    sharing: 'follows',
    export: { without: [pool.storeCustomers.activeAt] },
  },
  { table: payments, clone: 'skip', sharing: 'stays', export: { without: [payments.redirectUrl] } },
  ...alike(
    [
      orderLines,
      orderEvents,
      counters,
      documents,
      refunds,
      gatewayExchanges,
      returns,
      returnLines,
      catalog.stockCauses,
    ],
    { clone: 'skip', sharing: 'stays', export: 'include' },
  ),
  ...contentTreatments,
  ...seoTreatments,
  ...apiTreatments,
  // Keys and passwords never leave their store.
  ...alike([methodSecrets, mailServers], { clone: 'skip', sharing: 'stays', export: 'skip' }),
  ...alike([carts, cartLines], { clone: 'skip', sharing: 'follows', export: 'skip' }),
  ...alike([jobs, mails, auditRecords, archiveMatches], { clone: 'skip', sharing: 'stays', export: 'skip' }),

  ...alike([pool.assistedLogins, pool.customerFailures], { clone: 'skip', sharing: 'ends', export: 'skip' }),
  // Products name their class by its code, so a store that joins others keeps those that the others lack.
  {
    table: taxClasses,
    clone: 'copy',
    sharing: { takes: 'all', mergesIf: () => sql`mine.code = theirs.code` },
    export: 'include',
  },
  { table: taxAreas, clone: 'copy', sharing: { takes: 'all', adoptsOnJoining: true }, export: 'include' },
  {
    table: taxRates,
    clone: 'copy',
    sharing: {
      takes: 'all',
      adoptsOnJoining: true,
      preview: {
        as: 'taxRates',
        label: sql`concat_ws(' ', nullif(mine.name, ''), mine.country, mine.region, mine.rate || '%')`,
      },
    },
    export: 'include',
  },
  {
    table: pool.customerGroups,
    clone: 'copy',
    sharing: {
      takes: 'all',
      mergesIf: () => sql`lower(mine.name) = lower(theirs.name)`,
      preview: { as: 'groups', label: sql`mine.name` },
    },
    export: 'include',
  },
  {
    table: pool.customers,
    clone: 'skip',
    sharing: {
      takes: 'used',
      mergesIf: () => sql`mine.email = theirs.email`,
      hasValuesOf: customerCustomFields,
      preview: { as: 'customers', label: sql`mine.email` },
    },
    export: { without: [pool.customers.passwordHash, pool.customers.totpSecret, pool.customers.totpStep] },
  },
  {
    table: pool.customerAddresses,
    clone: 'skip',
    sharing: {
      takes: 'parts',
      mergesIf: (mapped) =>
        sql`${mapped(sql`mine.customer_id`)} = theirs.customer_id and mine.address = theirs.address`,
      hasValuesOf: addressCustomFields,
      preview: { as: 'addresses', label: sql`concat_ws(', ', mine.address ->> 'street', mine.address ->> 'city')` },
    },
    export: 'include',
  },
  ...alike([pool.customerLogins, pool.customerLinks], {
    clone: 'skip',
    sharing: { takes: 'none', endsWithMerge: true },
    export: 'skip',
  }),

  {
    table: catalog.manufacturers,
    clone: 'copy',
    sharing: {
      takes: 'used',
      mergesIf: () => sql`mine.name = theirs.name`,
      renames: 'slug',
      preview: { as: 'manufacturers', label: sql`mine.name` },
    },
    export: 'include',
  },
  {
    table: catalog.products,
    clone: 'copy',
    sharing: {
      takes: 'used',
      withNeeds: withTheirParts,
      // Only a product that left this catalogue and comes back unchanged. Two that merely share a slug are two.
      mergesIf: (
        mapped,
      ) => sql`mine.id = theirs.id and ${contentOf('mine')} = ${contentOf('theirs')} and ${hasSameGoods}
        and ${mapped(sql`mine.manufacturer_id`)} is not distinct from theirs.manufacturer_id`,
      mergesOnlyWith: productsOfParts,
      renames: 'slug',
      sweeps: sql`not exists (select from listings where (catalog_id, product_id) = (mine.catalog_id, mine.id))`,
      hasValuesOf: productCustomFields,
      preview: { as: 'products', label: sql`mine.slug` },
    },
    export: 'include',
  },
  {
    table: catalog.variants,
    clone: 'copy',
    sharing: { takes: 'parts', endsWithMerge: true },
    // A base price may be a sibling's.
    export: { without: [catalog.variants.basePrice, catalog.variants.baseListPrice, catalog.variants.baseCurrency] },
  },
  { table: catalog.productImages, clone: 'copy', sharing: { takes: 'parts', endsWithMerge: true }, export: 'include' },
  { table: catalog.stockMovements, clone: 'skip', sharing: { takes: 'parts', endsWithMerge: true }, export: 'include' },
  ...fieldTreatments,
  ...tagTreatments,
  ...webhookTreatments,
  ...catalogueToolTreatments,
  ...goodsTreatments,
  ...marketingTreatments,
  ...mailingTreatments,
  ...listTreatments,
  ...searchTreatments,
  ...reportTreatments,
  ...scheduleTreatments,
  ...segmentTreatments,
  ...signOnTreatments,
];
