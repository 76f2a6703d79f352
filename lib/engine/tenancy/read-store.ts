import { eq, inArray, isNotNull, type SQL, sql } from 'drizzle-orm';
import { onlyRow } from '@/lib/platform/db/columns';
import { compiled } from '@/lib/platform/db/compiled';
import { type Db, mallDb, storeReader } from '@/lib/platform/db/handles';
import type { Scope } from '@/lib/platform/db/scopes';
import { rewordingsIn } from '@/lib/platform/i18n/read-rewordings';
import { rewordings } from '@/lib/platform/i18n/schema';
import type { Store } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { type FieldOwner, fieldOwners } from '@/lib/platform/operations/store-fields';
import { storeUrlColumn } from './hostnames';
import { storeSettings, stores } from './schema';

const hasSiblingBy = (column: 'pool_id' | 'catalog_id'): SQL<boolean> =>
  sql.raw(
    `exists (select from stores sibling where sibling.${column} = stores.${column} and sibling.id <> stores.id)`,
  ) as SQL<boolean>;

export type StoreEntry = Scope &
  Pick<Store, 'slug' | 'name' | 'currency' | 'url' | 'status' | 'sharesCustomers' | 'sharesProducts'>;

/** A store is open to its staff in these, and to shoppers in the first. */
export const isReachable = inArray(stores.status, ['active', 'maintenance']);

/** What the mall's own tables know of stores, oldest first. */
export function readStoreEntries(db: Db, where: SQL | undefined): Promise<StoreEntry[]> {
  const { id, slug, name, currency, status, poolId, catalogId, database } = stores;
  return db
    .select({
      ...{ id, slug, name, currency, status, poolId, catalogId, database },
      url: storeUrlColumn(),
      sharesCustomers: hasSiblingBy('pool_id'),
      sharesProducts: hasSiblingBy('catalog_id'),
    })
    .from(stores)
    .where(where)
    .orderBy(stores.createdAt, stores.slug);
}

const homeTaxRates = sql<Store['homeTaxRates']>`(
  select coalesce(jsonb_agg(jsonb_build_object('taxClass', r.tax_class, 'name', r.name, 'rate', r.rate::text,
    'priority', r.priority, 'country', r.country, 'region', r.region, 'area', to_jsonb(a))), '[]')
  from tax_rates r left join tax_areas a on a.id = r.area_id
  where store_settings.prices_include_tax and exists (select from group_terms where is_tax_exempt)
    and coalesce(r.country = store_settings.country, true))`;

const definitionsOf = (owner: FieldOwner): string => `'${owner}', (
  select coalesce(jsonb_agg(jsonb_build_object('code', code, 'type', type, 'label', label, 'hint', hint,
    'isRequired', is_required, 'audience', audience, 'limits', limits, 'choices', choices) order by position, code), '[]')
  from ${owner}_fields)`;

const customFields = sql<Store['customFields']>`jsonb_build_object(${sql.raw(fieldOwners.map(definitionsOf).join())})`;

const selectSettings = compiled((db) => {
  const { name, country, region, postcode, timeZone, language, pricesIncludeTax, keepsGrossPrices, audit } =
    storeSettings;
  const { countries, closedRegions, guestCheckout, requiresTerms, holdMinutes, returnDays } = storeSettings;
  const { orderNumberFormat, allowsBackOrders, reorderLevel, furtherLanguages, exchangeRates } = storeSettings;
  const { showsCouponField, offersWishLists, offersRegistries, offersNewsletter } = storeSettings;
  const { usesCustomerTags, recordsBrowsing, asksBirthDate, asksGender } = storeSettings;
  return db
    .select({
      ...{ name, country, region, postcode, timeZone, language, pricesIncludeTax, keepsGrossPrices, audit },
      ...{ countries, closedRegions, guestCheckout, requiresTerms, holdMinutes, returnDays },
      ...{ orderNumberFormat, allowsBackOrders, reorderLevel, furtherLanguages, exchangeRates },
      ...{ showsCouponField, offersWishLists, offersRegistries, offersNewsletter },
      ...{ usesCustomerTags, recordsBrowsing, asksBirthDate, asksGender },
      rewordings: rewordingsIn(rewordings),
      priceListsByGroup: sql<Store['priceListsByGroup']>`(
        select coalesce(jsonb_object_agg(group_id, price_list_id), '{}') from price_list_groups)`,
      taxExemptGroups: sql<string[]>`(select coalesce(jsonb_agg(group_id), '[]') from group_terms where is_tax_exempt)`,
      webhookEvents: sql<string[]>`array(select distinct unnest(events) from webhook_endpoints where is_on)`,
      homeTaxRates,
      allowedOrigins: sql<string[]>`(select coalesce(jsonb_agg(origin), '[]') from allowed_origins)`,
      analytics: sql<Store['analytics']>`coalesce((select case when script <> '' then 'script'
        when measurement_id <> '' then 'google' end from analytics_settings), 'none')`,
      customFields,
      fieldRules: storeSettings.fieldRules,
      showsSoldOut: storeSettings.showsSoldOut,
      defaultSort: storeSettings.defaultSort,
      keepsLists: sql<boolean>`exists (select from kept_lists)`,
    })
    .from(storeSettings);
});

/** Adds the settings, which lie in the store's database. */
export async function withSettings(entry: StoreEntry): Promise<Store> {
  return { ...entry, ...onlyRow(await selectSettings(storeReader(entry), {})) };
}

export async function storeById(id: string): Promise<Store> {
  return withSettings(found((await readStoreEntries(mallDb(), eq(stores.id, id)))[0]));
}

export async function ownDatabases(): Promise<string[]> {
  const rows = await mallDb().select({ database: stores.database }).from(stores).where(isNotNull(stores.database));
  return rows.flatMap(({ database }) => database ?? []);
}
