import { randomUUID } from 'node:crypto';
import { and, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import { newAccount, withHashedPassword } from '@/lib/engine/access/staff-accounts';
import { storeSlug } from '@/lib/engine/tenancy/hostnames';
import { readStoreEntries, type StoreEntry, withSettings } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { seal } from '@/lib/platform/config/sealing';
import type { Db } from '@/lib/platform/db/handles';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import { DEFAULT_LANGUAGE } from '@/lib/platform/i18n/messages';
import { defineOperation } from '@/lib/platform/operations/define';
import { country, currency, requiredText, slug, timeZone } from '@/lib/platform/operations/fields';
import { invalidField } from '@/lib/platform/operations/problem';
import { openedStore, openStore } from './open-store';
import { databaseAddress, databaseBeside } from './own-database';
import { holdSharingStill } from './sharing-locks';
import { sharingWish } from './siblings';

export const createStore = defineOperation({
  name: 'createStore',
  summary: 'Open a store that can sell at once, with its administrator',
  route: 'POST /admin/stores',
  status: 201,
  scope: 'mall',
  access: 'super-user',
  input: sharingWish.extend({
    slug: storeSlug,
    name: requiredText(100),
    currency,
    country,
    pricesIncludeTax: z.boolean().optional().describe("False, or the template's, unless given"),
    timeZone: timeZone.optional().describe("UTC, or the template's, unless given"),
    language: languageCode.optional().describe("English, or the template's, unless given"),
    template: slug.nullish().describe('A template store to start from'),
    ownDatabase: z.boolean().default(false).describe("In a new database on the mall's server"),
    databaseUrl: databaseAddress.nullish().describe('In this empty database, on any server'),
    admin: newAccount.optional(),
  }),
  output: openedStore,
  async run(
    context,
    { slug, shareCustomersWith, shareProductsWith, template, ownDatabase, databaseUrl, admin, ...settings },
  ) {
    const id = randomUUID();
    const database = databaseUrl ? seal(databaseUrl) : ownDatabase ? databaseBeside(id) : null;
    const opening = {
      id,
      slug,
      database,
      shareCustomersWith,
      shareProductsWith,
      admin: admin && (await withHashedPassword(admin)),
    };
    if (template || shareCustomersWith || shareProductsWith) await holdSharingStill(context.db);
    if (!template) {
      const { timeZone = 'UTC', pricesIncludeTax = false, language = DEFAULT_LANGUAGE } = settings;
      return openStore(context, opening, { settings: { ...settings, timeZone, pricesIncludeTax, language } });
    }

    const source = await usableTemplate(context.db, template, settings.currency);
    const { country, pricesIncludeTax, furtherLanguages } = await withSettings(source);
    if ((settings.pricesIncludeTax ?? pricesIncludeTax) !== pricesIncludeTax) {
      throw invalidField('pricesIncludeTax', pricesIncludeTax ? 'templateIsGross' : 'templateIsNet');
    }
    return openStore(context, opening, {
      source,
      settings: {
        ...settings,
        region: country === settings.country ? undefined : null,
        furtherLanguages: furtherLanguages.filter((code) => code !== settings.language),
      },
    });
  },
});

async function usableTemplate(db: Db, slug: string, currency: string): Promise<StoreEntry> {
  const [template] = await readStoreEntries(
    db,
    and(eq(stores.slug, slug), eq(stores.isTemplate, true), ne(stores.status, 'deleted')),
  );
  if (!template) throw invalidField('template', 'unknownTemplate', { slug });
  if (template.currency !== currency)
    throw invalidField('currency', 'templateCurrency', { currency: template.currency });
  return template;
}
