import { mallUrl } from '@/lib/engine/tenancy/hostnames';
import { messagesFor, translatorFor } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import type { MailKind } from './kinds';
import type { MailSource } from './send-mail';

// What templates are given. Every amount and date is in words already, and text of several lines is a list of them.

export interface MailLine {
  name: string;
  options: string;
  sku: string | null;
  quantity: number;
  total: string;
  /** What each promotion takes off that total. */
  discounts: { label: string; amount: string }[];
}

export interface MailDownload {
  name: string;
  size: string;
  until: string | null;
  maxDownloads: number | null;
}

export interface OrderVariables {
  customer: { firstName: string; lastName: string; email: string };
  order: {
    number: string;
    date: string;
    status: string;
    url: string;
    adminUrl: string;
    lines: MailLine[];
    rows: { label: string; amount: string }[];
    total: string;
    /** What each paid, and then the remainder. */
    giftCards: { label: string; amount: string }[];
    shippingAddress: string[] | null;
    billingAddress: string[];
    shipping: string[];
    payment: string[];
    note: string[];
    /** The custom fields that shoppers see. */
    fields: { code: string; label: string; lines: string[] }[];
    trackingNumber: string | null;
    trackingUrl: string | null;
  };
}

export const linesOfText = (text: string): string[] => text.split(/\r?\n/).filter((line) => line.trim());

/** Made-up values of every variable that a kind of mail has, for previews and test mails. */
export function sampleVariables(kind: MailKind, { store, language }: MailSource, now: Date, status?: string): object {
  const { mailSample: words, gifts } = messagesFor(language);
  const url = store?.url ?? mallUrl();
  const money = (amount: number): string => formatMoney(amount, store?.currency ?? 'USD', language);
  const gift = {
    ...{ kind: 'card', title: gifts.kinds.card, worth: money(5000), code: 'AAAA-BBBB-CCCC-DDDD', url },
    ...{ to: words.firstName, from: words.giver, message: [words.giftMessage], howToUse: gifts.howToUse.card },
    terms: translatorFor(language)('gifts.cardTerms', { currency: store?.currency ?? 'USD', url: `${url}/gift-cards` }),
  };
  const lines = [
    { name: words.product, options: words.option, sku: 'SKU-1', quantity: 2, total: money(4800), discounts: [] },
    { name: words.otherProduct, options: '', sku: null, quantity: 1, total: money(1900), discounts: [] },
  ];
  const place = [`${words.firstName} ${words.lastName}`, words.street, words.city];
  const { customer, order }: OrderVariables = {
    customer: { firstName: words.firstName, lastName: words.lastName, email: 'customer@example.com' },
    order: {
      number: '1001',
      date: now.toLocaleDateString(language, { dateStyle: 'long' }),
      status: status ?? words.status,
      url: `${url}/account`,
      adminUrl: `${url}/admin/orders`,
      lines,
      rows: [
        { label: words.subtotal, amount: money(6700) },
        { label: words.shipping, amount: money(500) },
      ],
      total: money(7200),
      giftCards: [],
      shippingAddress: place,
      billingAddress: place,
      shipping: [words.shippingMethod],
      payment: [words.payment],
      note: [words.note],
      fields: [],
      trackingNumber: 'AB123456789',
      trackingUrl: null,
    },
  };
  const comment = [words.comment];
  const returned = {
    rma: 'RMA-1001',
    status: 'approved',
    reason: words.reason,
    lines: lines.slice(1),
    refund: money(1900),
    hasCreditNote: false,
  };
  const product = { name: words.product, options: words.option, price: money(1900), url };
  const stopLink = `${url}/account/notifications`;
  const applied = (path: string): object => ({
    customer,
    group: { name: status ?? words.group },
    application: { company: words.company, taxNumber: 'AB123456789', note: [words.note], url: url + path },
  });
  const byKind: Partial<Record<MailKind, object>> = {
    welcome: { customer },
    confirmation: { customer, order },
    status: { customer, order, comment },
    return: { customer, order, comment, return: returned },
    refund: { customer, order, refund: { amount: money(1900), giftCard: null } },
    gift: { gift },
    'back-in-stock': { product, stopLink },
    'price-drop': { product: { ...product, formerPrice: money(2400) }, stopLink },
    downloads: { customer, order, downloads: [{ name: words.file, size: '2 MB', until: order.date, maxDownloads: 5 }] },
    'group-approved': { ...applied('/account/membership'), comment },
    'group-declined': { ...applied('/account/membership'), comment },
    'staff-application': applied('/admin/group-applications'),
    'cart-reminder': {
      customer: { firstName: customer.firstName },
      cart: { lines: lines.map(({ name, options, quantity }) => ({ name, options, quantity })) },
      link: `${url}/cart`,
      stopLink,
    },
    'staff-order': { customer, order },
    'staff-return': { customer, order, return: returned },
    'staff-attention': { customer, order, problem: translatorFor(language)('attention.late-payment') },
    'staff-contact': {
      message: { name: place[0], email: customer.email, lines: [words.note], url: `${url}/admin/messages` },
    },
    'staff-stock': { products: [{ name: words.product, sku: 'SKU-1', stock: 2 }] },
  };
  return byKind[kind] ?? { link: url };
}
