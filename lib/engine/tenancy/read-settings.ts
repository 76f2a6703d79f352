import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import { compiled } from '@/lib/platform/db/compiled';
import { inLanguage } from '@/lib/platform/i18n/localized';
import type { StoreContext } from '@/lib/platform/operations/define';
import { storeSettings } from './schema';
import { themeFrom, themeTokens } from './theme';

export const features = z.object({
  showsCouponField: z.boolean(),
  offersWishLists: z.boolean(),
  offersRegistries: z.boolean(),
  offersNewsletter: z.boolean(),
  usesCustomerTags: z.boolean(),
  recordsBrowsing: z.boolean(),
  asksBirthDate: z.boolean(),
  asksGender: z.boolean(),
});

/** What anyone may know of a store. */
export const storeProfile = features.extend({
  slug: z.string(),
  url: z.string(),
  name: z.string(),
  currency: z.string(),
  country: z.string(),
  region: z.string().nullable(),
  timeZone: z.string(),
  language: z.string(),
  furtherLanguages: z.array(z.string()),
  exchangeRates: z
    .record(z.string(), z.string())
    .describe("By further currency: what one unit of the store's own buys"),
  pricesIncludeTax: z.boolean(),
  keepsGrossPrices: z.boolean(),
  contactEmail: z.string().nullable(),
  headline: z.string(),
  tagline: z.string(),
  bannerImage: z.string().nullable(),
  theme: themeTokens,
  countries: z.array(z.string()).nullable().describe('Those that it sells to; null is all'),
  closedRegions: z.array(z.string()),
  guestCheckout: z.boolean(),
  requiresTerms: z.boolean(),
  terms: z.string(),
  returnDays: z.int(),
});

export const settingsView = storeProfile.extend({
  legalName: z.string(),
  street: z.string(),
  city: z.string(),
  postcode: z.string(),
  taxNumber: z.string(),
  documentHeader: z.string(),
  documentFooter: z.string(),
  orderNumberFormat: z.string(),
  invoiceNumberFormat: z.string(),
  creditNoteNumberFormat: z.string(),
  holdMinutes: z.int(),
  showsSoldOut: z.boolean(),
  allowsBackOrders: z.boolean(),
  reorderLevel: z.int().nullable(),
  alertEmails: z.array(z.string()),
});

export type StoreProfile = z.output<typeof storeProfile>;
export type SettingsView = z.output<typeof settingsView>;

const selectSettings = compiled((db) => db.select().from(storeSettings));

export async function readSettings({
  db,
  store,
  language,
}: Pick<StoreContext, 'db' | 'store' | 'language'>): Promise<SettingsView> {
  const row = onlyRow(await selectSettings(db, {}));
  const { storeId: _, audit: _audit, defaultSort: _sort, fieldRules: _rules, ...settings } = row;
  return {
    ...settings,
    slug: store.slug,
    url: store.url,
    headline: inLanguage(settings.headline, language),
    tagline: inLanguage(settings.tagline, language),
    terms: inLanguage(settings.terms, language),
    documentHeader: inLanguage(settings.documentHeader, language),
    documentFooter: inLanguage(settings.documentFooter, language),
    theme: themeFrom(settings.theme),
  };
}
