import { randomUUID } from 'node:crypto';
import type { Address } from '@/lib/engine/customers/address';
import type { orderLines, orders } from '@/lib/engine/orders/schema';
import type { NamedTax } from '@/lib/engine/tax/work-out';
import type { AddressDraft } from '@/lib/engine/transfer/customers/drafts';
import { fitted, oneLine, tidyAddress } from '@/lib/engine/transfer/customers/tidy-address';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { readerOf } from '@/lib/platform/i18n/messages';
import { formatMoney, sumOf } from '@/lib/platform/money/amounts';
import { currencyDigits } from '@/lib/platform/money/currencies';
import { slugFrom } from '@/lib/platform/text/slugs';
import type { CheckedOrder } from './check-order';
import type { OrderLineDraft } from './drafts';
import { paragraphs } from './plan-history';
import { amountOf, type Reconciled, reconcile, shareOut } from './reconcile';
import type { Ware } from './stored-orders';

const LONGEST_NAME = 255;

/** What an order's row takes from the file alone. */
export type OrderRecord = Partial<typeof orders.$inferInsert>;
export type LineRecord = Partial<typeof orderLines.$inferInsert>;

/** Undefined for an order whose total is below zero, which is an error. */
export function figuresOf(run: ImportRun, draft: CheckedOrder): Reconciled | undefined {
  const { findings, context } = run;
  const { row, number, currency, lines, pricesIncludeTax } = draft;
  const totals = draft.totals.map((total) => ({
    ...total,
    name: fitted(run, row, total.name, LONGEST_NAME).replace(/\s*:$/, ''),
  }));
  const figures = reconcile(totals, sumOf(lines.map(amountOf)), pricesIncludeTax);
  if (figures.totals.total < 0) return void findings.error(row, 'badOrder', { number, fault: 'negative', currency });
  const about = (gap: number): { number: string; gap: string } => ({
    number,
    gap: formatMoney(Math.abs(gap), currency, readerOf(context).language),
  });
  if (!totals.some(({ kind }) => kind === 'total')) findings.warnOnce(row, 'noOrderTotal', { number });

  // Rounding explains a minor unit for each figure. A larger gap must not hide among those.
  const { gap, lineGap } = figures;
  if (gap !== 0) findings.warnOnce(row, Math.abs(gap) > totals.length ? 'rowsMissTotal' : 'orderRounded', about(gap));
  const isRounding = Math.abs(lineGap) <= sumOf(lines.map(({ quantity }) => quantity));
  if (lineGap !== 0) findings.warnOnce(row, isRounding ? 'linesRounded' : 'linesMissSubtotal', about(lineGap));
  return figures;
}

/** A country that no longer exists stays as it was written, beside the region. */
function addressOf(run: ImportRun, row: number, draft: AddressDraft): Address {
  const address = tidyAddress(run, row, draft);
  if (address.country && oneLine(draft.country)) return address;
  const region = fitted(run, row, [address.region, oneLine(draft.country)].filter(Boolean).join(', '), 100);
  return { ...address, country: '', region: region || undefined };
}

function taxesOf({ lines }: CheckedOrder, { rows }: Reconciled): NamedTax[] {
  const [onlyRate, otherRate] = new Set(lines.flatMap(({ taxRate }) => (Number(taxRate) ? [taxRate] : [])));
  return rows
    .filter(({ code }) => code === 'tax')
    .map(({ label, amount }) => {
      const named = /(\d{1,3}(?:[.,]\d{1,4})?) ?%/.exec(label)?.[1]?.replace(',', '.');
      return { name: label, rate: named ? String(Number(named)) : (!otherRate && onlyRate) || '', amount };
    });
}

export function orderRecord(run: ImportRun, draft: CheckedOrder, figures: Reconciled): OrderRecord {
  const { store } = run.context;
  const { row, email, currency, exchangeRate, pricesIncludeTax, shippingAddress } = draft;
  return {
    ...{ email, currency, exchangeRate, pricesIncludeTax, ...figures.totals },
    importedAs: draft.number,
    extraDigits: currencyDigits(currency) - currencyDigits(store.currency),
    billingAddress: addressOf(run, row, draft.billingAddress),
    shippingAddress: shippingAddress && addressOf(run, row, shippingAddress),
    shippingName: fitted(run, row, draft.shippingName, LONGEST_NAME),
    paymentName: fitted(run, row, draft.paymentName, LONGEST_NAME),
    note: paragraphs(run, row, draft.note),
    trackingNumber: fitted(run, row, draft.trackingNumber, 100) || null,
    taxes: taxesOf(draft, figures),
    totalRows: figures.rows,
    createdAt: draft.placedAt,
  };
}

/** A shopper may have ticked two values of one option. */
function optionsOf(fit: (text: string) => string, { options }: OrderLineDraft): [string, string][] {
  const values = new Map<string, string>();
  for (const [name, value] of options) {
    values.set(fit(name), [values.get(fit(name)), fit(value)].filter(Boolean).join(', '));
  }
  return [...values];
}

export function lineRecords(
  run: ImportRun,
  draft: CheckedOrder,
  { totals }: Reconciled,
  wareOf: (line: OrderLineDraft) => Ware | undefined,
): LineRecord[] {
  const fit = (text: string | undefined): string => fitted(run, draft.row, text, LONGEST_NAME);
  const shares = shareOut(draft.lines, totals, draft.pricesIncludeTax);
  return draft.lines.map((line, position) => {
    const { quantity, unitPrice, taxRate } = line;
    const [name, ware] = [fit(line.name), wareOf(line)];
    return {
      ...{ position, name, quantity, unitPrice, ...shares[position] },
      // Like a line of a product that has since been deleted.
      variantId: ware?.variantId ?? randomUUID(),
      slug: ware?.slug ?? slugFrom(name),
      image: ware?.image,
      sku: fit(line.sku) || null,
      options: optionsOf(fit, line),
      rates: taxRate && taxRate !== '0' ? [{ name: '', rate: taxRate, priority: 1 }] : [],
      shipping: draft.shippingAddress ? 'charged' : 'none',
    };
  });
}
