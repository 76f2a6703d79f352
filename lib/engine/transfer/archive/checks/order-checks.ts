// An order keeps what it was given, by a checkout or by another shop's export. So these check shapes, and not lengths.

import { z } from 'zod';
import { shippingKinds } from '@/lib/engine/catalog/schema';
import type { Address } from '@/lib/engine/customers/address';
import { fieldText } from '@/lib/engine/fields/views';
import type { Particulars, TaxBand } from '@/lib/engine/orders/documents/particulars';
import type { orderLines, orders } from '@/lib/engine/orders/schema';
import { totalRow } from '@/lib/engine/pricing/modules';
import { appliedPromotion, lineDiscount } from '@/lib/engine/pricing/promotions/discounts';
import { namedTax } from '@/lib/engine/tax/work-out';
import { themeTokens } from '@/lib/engine/tenancy/theme';
import { imageKey } from '@/lib/platform/files/images';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import { amount, currency, email, id, instant, requiredText, slug, timeZone } from '@/lib/platform/operations/fields';
import { keptFields } from './field-checks';
import { orBlank, webAddress } from './fields';

type Order = typeof orders.$inferSelect;
type Line = typeof orderLines.$inferSelect;

const [words, figure] = [z.string(), z.int()];
const countryCode = words.regex(/^([A-Z]{2})?$/, 'country');
const rate = words.regex(/^\d{1,6}(\.\d{1,10})?$/, 'percentage');
/** Far below where a counter would overflow. */
const counted = figure.min(0).max(1_000_000_000);
/** Keeps the properties that a later build has added. */
const shaped = z.looseObject;

const address: z.ZodType<Address> = shaped({
  ...{ firstName: words, lastName: words, street: words, city: words, postcode: words, country: countryCode },
  ...{ company: words.optional(), street2: words.optional(), region: words.optional(), phone: words.optional() },
});

const rates: z.ZodType<Line['rates']> = z.array(shaped({ name: words, rate, priority: figure }));

const extras: z.ZodType<Order['extras']> = z.array(
  shaped({ code: words, name: words, amount: figure, tax: figure, total: figure, rates }),
);

const parts: z.ZodType<Line['parts']> = z.array(
  shaped({
    ...{ variantId: id, name: words, sku: words.nullable(), quantity: figure.min(1) },
    ...{ shipping: z.enum(shippingKinds), tookStock: z.boolean() },
  }),
);

const taxBands: z.ZodType<TaxBand[]> = z.array(
  shaped({
    label: words,
    rates: z.array(shaped({ name: words, rate })),
    isExempt: z.boolean(),
    net: figure,
    tax: figure,
  }),
);

const colour = themeTokens.shape.accent;

const particulars: z.ZodType<Particulars> = shaped({
  ...{ language: languageCode, timeZone, currency, pricesIncludeTax: z.boolean() },
  brand: shaped({
    ...{ name: words, accent: colour, onAccent: colour, url: webAddress },
    ...{ logo: imageKey.nullish(), background: colour.optional() },
  }),
  seller: shaped({ name: words, address: z.array(words), taxNumber: words, email: words.nullable() }),
  order: shaped({ number: words, createdAt: instant, shippingName: words, paymentName: words, note: words }),
  customFields: z.record(z.enum(['order', 'shippingAddress', 'billingAddress']), z.array(fieldText)).optional(),
  buyer: shaped({
    ...{ name: words, email: words, country: countryCode, phone: words.nullable() },
    ...{ billTo: z.array(words), shipTo: z.array(words).nullable() },
  }),
  lines: z.array(
    shaped({
      ...{ name: words, options: words, sku: words.nullable(), amount: figure, rate: words },
      ...{ quantity: figure.nullable(), unitPrice: figure.nullable(), listPrice: figure.nullable() },
      discounts: z.array(shaped({ label: words, amount: figure })).optional(),
      role: z.enum(['bundle', 'part']).optional(),
    }),
  ),
  rows: z.array(totalRow.omit({ code: true }).loose()),
  ...{ header: words, footer: words, invoiceNumber: words.nullable(), remarks: words, taxBands, total: figure },
});

export const orderChecks: Record<string, Record<string, z.ZodType>> = {
  orders: {
    ...{ number: requiredText(50), email: orBlank(email), extra_digits: figure.min(-4).max(4), extras },
    ...{ shipping_address: address, concealed_address: address, billing_address: address },
    taxes: z.array(namedTax.extend({ rate }).loose()),
    promotions: z.array(appliedPromotion.extend({ id, couponId: id.nullable() }).loose()),
    total_rows: z.array(totalRow.loose()),
    ...{ custom_fields: keptFields, shipping_fields: keptFields, billing_fields: keptFields },
  },
  order_lines: {
    ...{ slug: orBlank(slug), rates, parts },
    options: z.array(z.tuple([words, words])),
    discounts: z.array(lineDiscount.loose()),
  },
  order_events: { facts: shaped({ name: words.optional(), state: words.optional(), amount: figure.optional() }) },
  documents: {
    ...{ counted, particulars, own_bands: taxBands },
    credited_parts: z.array(shaped({ key: words, total: figure, tax: figure })),
  },
  counters: { last_number: counted },
  gift_cards: { balance: amount },
};
