// What the operations that write these columns would accept.

import { toSnakeCase } from 'drizzle-orm/casing';
import { z } from 'zod';
import { isOldHash } from '@/lib/engine/access/old-passwords';
import { bundleLimits } from '@/lib/engine/catalog/bundles/limits';
import { awaitedFile } from '@/lib/engine/catalog/files/awaited-file';
import { fileLimits } from '@/lib/engine/catalog/files/limits';
import { productLimits } from '@/lib/engine/catalog/product-input';
import { address } from '@/lib/engine/customers/address';
import { givenRules } from '@/lib/engine/fields/edit-rules';
import { MOST_TEMPLATE_LENGTH } from '@/lib/engine/mail/liquid';
import { buttonLink } from '@/lib/engine/marketing/mailings/save-mailing';
import { ruleKinds } from '@/lib/engine/pricing/promotions/rule-kinds';
import { shopSorts } from '@/lib/engine/search/product-sorts';
import { operator } from '@/lib/engine/segments/expression-input';
import { limits } from '@/lib/engine/segments/grammar';
import { operand, tagValue } from '@/lib/engine/segments/tags/value-input';
import { areaFields } from '@/lib/engine/tax/area';
import { MOST_FURTHER_LANGUAGES } from '@/lib/engine/tenancy/languages';
import { settingsChange } from '@/lib/engine/tenancy/settings';
import { themeTokens } from '@/lib/engine/tenancy/theme';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import {
  amount,
  conversionRate,
  currency,
  id,
  percentage,
  requiredText,
  slug,
  text,
} from '@/lib/platform/operations/fields';
import { cleanRichText } from '@/lib/platform/text/rich-text';
import { storedValues } from './field-checks';
import { localized, webAddress } from './fields';

const { headline, tagline, terms, documentHeader, documentFooter, ...untranslated } = settingsChange.shape;
const settings = Object.entries(untranslated).map(([name, check]) => [toSnakeCase(name), check]);

const options = z.array(localized).max(productLimits.options);
const label = text(productLimits.label);
const count = z.int().min(0).max(productLimits.count);
const stock = z.int().min(-productLimits.count).max(productLimits.count);
const moduleSettings = z.record(z.string(), z.unknown());
/** A picture's key, its address, or the name that an import knew it by. */
const pictureName = z.union([webAddress, text(productLimits.address).regex(/^[^:]+$/)]);

/** A hash says how much memory and time checking it takes. */
const CHEAP_ARGON2 = /^\$argon2id\$v=19\$m=\d{4,5},t=[1-9],p=[1-9]\$[\w+/]{11,}\$[\w+/]{16,}$/;

const condition = z.strictObject({ tag: text(120), operator, value: operand.optional() });

function conditionGroup(depth: number): z.ZodType {
  const node = depth < limits.depth ? z.union([condition, conditionGroup(depth + 1)]) : condition;
  return z.strictObject({ match: z.enum(['all', 'any']), conditions: z.array(node).max(limits.conditions) });
}

export const storeChecks: Record<string, Record<string, z.ZodType>> = {
  store_settings: {
    ...Object.fromEntries(settings),
    // One that this mall lacks is kept, and the store has the default one meanwhile.
    theme: themeTokens.extend({ layout: slug }).partial(),
    further_languages: z.array(languageCode).max(MOST_FURTHER_LANGUAGES),
    exchange_rates: z.record(currency, conversionRate),
    field_rules: givenRules,
    default_sort: z.enum(shopSorts),
  },
  order_statuses: { code: slug, next: z.array(slug) },
  rewordings: { key: requiredText(200), text: requiredText(2000) },
  mail_templates: { subject: requiredText(300), body: requiredText(MOST_TEMPLATE_LENGTH) },
  tax_classes: { code: slug },
  tax_areas: areaFields.shape,
  tax_rates: { rate: percentage },
  delivery_areas: { ...areaFields.shape, code: slug },
  methods: { code: slug, settings: moduleSettings },

  products: { option_names: options, model: label, custom_fields: storedValues },
  categories: { custom_fields: storedValues },
  variants: {
    option_values: options,
    sku: label,
    barcode: label,
    stock,
    reorder_level: count,
    image: pictureName,
    awaited_files: z.array(awaitedFile).max(fileLimits.perProduct),
  },
  stock_levels: { stock },
  product_images: { source_url: pictureName },
  product_files: { text: z.string().max(fileLimits.characters), days: z.int().max(fileLimits.days) },
  bundle_parts: { quantity: z.int().max(bundleLimits.quantity) },
  attributes: { code: slug },
  former_slugs: { former: slug, present: slug },
  listing_prices: { price: amount, list_price: amount },
  specials: { price: amount, percent_off: percentage },
  price_breaks: { price: amount },
  reviews: { reply: localized },
  home_sections: { count: z.int().min(0).max(100) },

  promotions: { settings: moduleSettings, limited_to: z.array(z.enum(ruleKinds)), minimum_order: amount },
  coupons: { code: requiredText(100).toUpperCase() },
  sold_codes: { code: requiredText(100).toUpperCase() },
  segments: { expression: conditionGroup(1) },
  customer_tag_values: { value: tagValue },
  mailings: { body: z.string().transform(cleanRichText), button_link: buttonLink },

  customers: { first_name: text(100), last_name: text(100), custom_fields: storedValues },
  passwords: { password_hash: text(300).refine((hash) => CHEAP_ARGON2.test(hash) || isOldHash(hash)) },
  customer_addresses: { address, custom_fields: storedValues },
  registries: { address: address.extend({ customFields: storedValues.optional() }) },
  product_notifications: { known_prices: z.record(id, amount) },
};
