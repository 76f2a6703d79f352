import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import { mallDb } from '@/lib/platform/db/handles';
import { imageKey, requireUploaded } from '@/lib/platform/files/images';
import { inLanguage, withText } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { country, publicEmail, requiredText, text, timeZone } from '@/lib/platform/operations/fields';
import { checkedRegion } from './region';
import { storeSettings, stores } from './schema';
import { defaultTheme, themeTokens } from './theme';

const storeProfile = z.object({
  slug: z.string(),
  url: z.string(),
  name: z.string(),
  currency: z.string(),
  country: z.string(),
  region: z.string().nullable(),
  timeZone: z.string(),
  language: z.string(),
  pricesIncludeTax: z.boolean(),
  keepsGrossPrices: z.boolean(),
  contactEmail: z.string().nullable(),
  headline: z.string(),
  tagline: z.string(),
  bannerImage: z.string().nullable(),
  theme: themeTokens,
});
export type StoreProfile = z.output<typeof storeProfile>;

async function readProfile({ db, store, language }: StoreContext): Promise<StoreProfile> {
  const { storeId: _, audit: _audit, ...settings } = onlyRow(await db.select().from(storeSettings));
  return {
    ...settings,
    slug: store.slug,
    url: store.url,
    headline: inLanguage(settings.headline, language),
    tagline: inLanguage(settings.tagline, language),
    theme: { ...defaultTheme, ...settings.theme },
  };
}

export const getStore = defineOperation({
  name: 'getStore',
  summary: "Read the store's name, currency and look",
  route: 'GET /store',
  access: 'public',
  input: z.object({}),
  output: storeProfile,
  run: readProfile,
});

export const getSettings = defineOperation({
  name: 'getSettings',
  summary: "Read the store's settings",
  route: 'GET /admin/settings',
  access: { panel: 'settings', right: 'read' },
  input: z.object({}),
  output: storeProfile,
  run: readProfile,
});

export const updateSettings = defineOperation({
  name: 'updateSettings',
  summary: "Change the store's settings. Its currency is fixed, because every price is kept in it.",
  route: 'PATCH /admin/settings',
  access: { panel: 'settings', right: 'edit' },
  input: z
    .object({
      name: requiredText(100),
      country,
      region: text(100).nullable().describe('An ISO 3166-2 code or name'),
      timeZone,
      keepsGrossPrices: z.boolean().describe('Prices that include tax stay the same wherever the goods go'),
      contactEmail: publicEmail.nullable(),
      headline: text(120),
      tagline: text(300),
      bannerImage: imageKey.nullable(),
      theme: themeTokens.partial(),
    })
    .partial(),
  output: storeProfile,
  before: readProfile,
  async run(context, { headline, tagline, theme, ...plain }) {
    const { db, store, language } = context;
    await requireUploaded(plain.bannerImage, 'bannerImage');
    const before = onlyRow(await db.select().from(storeSettings).for('no key update'));
    const country = plain.country ?? before.country;
    await db.update(storeSettings).set({
      ...plain,
      region: checkedRegion(
        country,
        plain.region === undefined && country === before.country ? before.region : plain.region,
      ),
      headline: withText(before.headline, language, headline),
      tagline: withText(before.tagline, language, tagline),
      theme: { ...before.theme, ...theme },
    });
    // The settings' row lock makes renames take turns here too.
    if (plain.name) await mallDb().update(stores).set({ name: plain.name }).where(eq(stores.id, store.id));
    context.invalidate(`settings:${store.id}`);
    return readProfile(context);
  },
});
