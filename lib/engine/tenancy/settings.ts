import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import { mallDb } from '@/lib/platform/db/handles';
import { imageKey, requireUploaded } from '@/lib/platform/files/images';
import { countryCodes } from '@/lib/platform/i18n/countries';
import { inLanguage, withText } from '@/lib/platform/i18n/localized';
import { tidyPostcode } from '@/lib/platform/i18n/postal';
import { defineOperation } from '@/lib/platform/operations/define';
import { country, email, publicEmail, region, requiredText, text, timeZone } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { changedTheme } from './change-theme';
import { storeChanged } from './events';
import { numberFormat } from './number-format';
import { features, readSettings, settingsView, storeProfile } from './read-settings';
import { checkedRegion } from './region';
import { storeSettings, stores } from './schema';
import { themeTokens } from './theme';

export const MOST_TERMS = 50_000;

export const getStore = defineOperation({
  name: 'getStore',
  summary: "Read the store's name, currency and look",
  route: 'GET /store',
  access: 'public',
  input: z.object({}),
  output: storeProfile,
  run: async (context) => storeProfile.parse(await readSettings(context)),
});

export const getSettings = defineOperation({
  name: 'getSettings',
  summary: "Read the store's settings",
  route: 'GET /admin/settings',
  access: { panel: 'settings', right: 'read' },
  input: z.object({}),
  output: settingsView,
  run: readSettings,
});

export const settingsChange = z
  .object({
    name: requiredText(100),
    country,
    region: text(100).nullable().describe('An ISO 3166-2 code or name'),
    timeZone,
    pricesIncludeTax: z.boolean().describe('Changing it converts no price'),
    keepsGrossPrices: z.boolean().describe('Prices that include tax stay the same wherever the goods go'),
    contactEmail: publicEmail.nullable(),
    headline: text(120),
    tagline: text(300),
    bannerImage: imageKey.nullable(),
    theme: themeTokens.partial(),
    legalName: text(200),
    street: text(200),
    city: text(100),
    postcode: text(20),
    taxNumber: text(100),
    documentHeader: text(500),
    documentFooter: text(500),
    orderNumberFormat: numberFormat.refine((format) => !format.includes('/'), 'orderNumberFormat'),
    invoiceNumberFormat: numberFormat,
    creditNoteNumberFormat: numberFormat,
    countries: z
      .array(country)
      .min(1)
      .max(countryCodes.size)
      .transform((codes) => (new Set(codes).size === countryCodes.size ? null : [...new Set(codes)]))
      .nullable()
      .describe('Those that the store sells to; null is all'),
    closedRegions: z.array(region).max(500).describe('Those that it does not sell to'),
    guestCheckout: z.boolean(),
    requiresTerms: z.boolean(),
    terms: text(MOST_TERMS),
    holdMinutes: z.int().min(30).max(1380).describe('How long stock is held while a shopper pays online'),
    returnDays: z.int().min(0).max(3650).describe('For how long after shipping a shopper can ask for a return'),
    showsSoldOut: z.boolean(),
    allowsBackOrders: z.boolean(),
    reorderLevel: z.int().min(0).max(1_000_000_000).nullable().describe('For variants without one of their own'),
    alertEmails: z.array(email).max(20),
    ...features.shape,
  })
  .partial();

export const updateSettings = defineOperation({
  name: 'updateSettings',
  summary: "Change the store's settings. Its currency is fixed, because every price is kept in it.",
  route: 'PATCH /admin/settings',
  access: { panel: 'settings', right: 'edit' },
  input: settingsChange,
  output: settingsView,
  before: readSettings,
  async run(context, { headline, tagline, terms, documentHeader, documentFooter, theme, ...plain }) {
    const { db, store, language } = context;
    await requireUploaded(plain.bannerImage, 'bannerImage');
    const before = onlyRow(await db.select().from(storeSettings).for('no key update'));
    const country = plain.country ?? before.country;
    if ((plain.requiresTerms ?? before.requiresTerms) && !(terms ?? inLanguage(before.terms, language))) {
      throw invalidField('terms', 'termsNeeded');
    }
    if (
      (plain.invoiceNumberFormat ?? before.invoiceNumberFormat) ===
      (plain.creditNoteNumberFormat ?? before.creditNoteNumberFormat)
    ) {
      throw invalidField(
        plain.creditNoteNumberFormat ? 'creditNoteNumberFormat' : 'invoiceNumberFormat',
        'sameNumbers',
      );
    }
    await db.update(storeSettings).set({
      ...plain,
      region: checkedRegion(
        country,
        plain.region === undefined && country === before.country ? before.region : plain.region,
      ),
      headline: withText(before.headline, language, headline),
      tagline: withText(before.tagline, language, tagline),
      postcode: tidyPostcode(country, plain.postcode ?? before.postcode),
      terms: withText(before.terms, language, terms),
      documentHeader: withText(before.documentHeader, language, documentHeader),
      documentFooter: withText(before.documentFooter, language, documentFooter),
      theme: await changedTheme(before.theme, theme, 'theme.'),
    });
    // The settings' row lock makes renames take turns here too.
    if (plain.name) await mallDb().update(stores).set({ name: plain.name }).where(eq(stores.id, store.id));
    context.invalidate(`settings:${store.id}`);
    await storeChanged.emit(context, { id: store.id, slug: store.slug });
    return readSettings(context);
  },
});
