import { eq } from 'drizzle-orm';
import { giftLinesOf } from '@/lib/engine/orders/gifts/gift-lines';
import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { changeOrder, optionsText, readLines } from '@/lib/engine/orders/order-rows';
import { SHIPPING } from '@/lib/engine/pricing/price-basket';
import { taxLabel } from '@/lib/engine/tax/labels';
import type { NamedTax } from '@/lib/engine/tax/work-out';
import { nameAppliedTaxes } from '@/lib/engine/tax/work-out';
import type { Db } from '@/lib/platform/db/handles';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { sumOf } from '@/lib/platform/money/amounts';
import { allocate, fraction, roundedProduct } from '@/lib/platform/money/fractions';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import type { TaxedPart } from './describe';
import { rateText, taxBandsOf } from './describe';
import { issueDocument } from './issue';
import type { DocumentLine } from './particulars';
import { readDocumentLabels } from './read-documents';
import type { CreditedPart } from './schema';
import { documents } from './schema';

// A credit takes something off the invoice. Paying money back is a refund, and neither implies the other.

export const creditGroups = ['items', 'shipping', 'fees'] as const;
export type CreditGroup = (typeof creditGroups)[number];

/** A line or an extra, with as much of its total and tax as is meant. */
export interface Part
  extends CreditedPart,
    TaxedPart,
    Pick<DocumentLine, 'name' | 'options' | 'sku' | 'quantity' | 'unitPrice'> {
  group: CreditGroup;
}

export interface Credited {
  order: OrderRow;
  documentId?: string;
}

/** What is left of each part after the credit notes so far. */
export async function uncredited(db: Db, order: OrderRow): Promise<Part[]> {
  const notes = await db
    .select({ parts: documents.creditedParts })
    .from(documents)
    .where(eq(documents.orderId, order.id));
  const earlier = notes.flatMap(({ parts }) => parts);
  const lines = (await readLines(db, [order.id])).map(
    (line): Part => ({
      ...line,
      key: line.id,
      group: 'items',
      options: optionsText(line),
      quantity: line.quantity - line.returned || null,
    }),
  );
  const extras = order.extras.map(
    (extra): Part => ({
      ...extra,
      key: extra.code,
      group: extra.code === SHIPPING ? 'shipping' : 'fees',
      options: '',
      sku: null,
      quantity: null,
      unitPrice: null,
    }),
  );
  return [...lines, ...extras].map((part) => adjusted(part, earlier, -1));
}

/** A part with its share of `changes` added or taken off. */
export function adjusted(part: Part, changes: CreditedPart[], sign: 1 | -1): Part {
  const own = changes.filter(({ key }) => key === part.key);
  return {
    ...part,
    total: part.total + sign * sumOf(own.map(({ total }) => total)),
    tax: part.tax + sign * sumOf(own.map(({ tax }) => tax)),
  };
}

/** How much of each group can still be credited, with its tax. */
export async function uncreditedTotals(db: Db, order: OrderRow): Promise<Record<CreditGroup, number>> {
  const parts = order.credited < order.total ? await uncredited(db, order) : [];
  const left = (wanted: CreditGroup): number =>
    sumOf(parts.filter(({ group }) => group === wanted).map(({ total }) => total));
  return { items: left('items'), shipping: left('shipping'), fees: left('fees') };
}

/** Some of what is left of a part. Its tax is as near to `tax` as leaves the rest a sound amount too. */
export function portionOf(
  left: Part,
  total: number,
  tax = left.total && roundedProduct(left.tax, fraction(BigInt(total), BigInt(left.total))),
): Part {
  return { ...left, total, tax: Math.max(Math.min(tax, left.tax, total), left.tax - (left.total - total)) };
}

function toCreditLine(
  { name, options, sku, quantity, unitPrice, total, tax, rates }: Part,
  { pricesIncludeTax, language }: OrderRow,
): DocumentLine {
  const amount = pricesIncludeTax ? total : total - tax;
  const isWholePrice = quantity !== null && unitPrice !== null && quantity * unitPrice === amount;
  return {
    name,
    options,
    sku,
    quantity,
    unitPrice: isWholePrice ? unitPrice : null,
    listPrice: null,
    amount,
    rate: rateText(rates, language),
  };
}

function taxesLess(credited: Part[], reversed: Part[]): NamedTax[] {
  const net = new Map<string, NamedTax>();
  for (const [parts, sign] of [
    [credited, 1],
    [reversed, -1],
  ] as const) {
    for (const tax of nameAppliedTaxes(parts)) {
      const key = `${tax.rate} ${tax.name}`;
      net.set(key, { ...tax, amount: (net.get(key)?.amount ?? 0) + sign * tax.amount });
    }
  }
  return [...net.values()].filter(({ amount }) => amount !== 0);
}

/** `reversed` takes back some of what earlier notes have credited. */
export async function issueCreditNote(
  context: StoreContext,
  order: OrderRow,
  credited: Part[],
  remarks: string,
  reversed: Part[] = [],
): Promise<Credited> {
  if (credited.length === 0) return { order };
  const { db } = context;
  const { pricesIncludeTax, taxExemption } = order;
  const t = translatorFor(order.language);
  const invoice = (await readDocumentLabels(db, order)).find(({ kind }) => kind === 'invoice');
  const parts = [
    ...credited,
    ...reversed.map((part) => ({
      ...part,
      name: t('creditReasons.earlier', { name: part.name }),
      total: -part.total,
      tax: 0 - part.tax,
    })),
  ];
  const lines = parts.map((part) => toCreditLine(part, order));
  const total = sumOf(parts.map((part) => part.total));
  const taxRows = taxesLess(credited, reversed).map((tax) => ({
    label: pricesIncludeTax ? t('tax.included', { tax: taxLabel(tax, t) }) : taxLabel(tax, t),
    amount: tax.amount,
    isIncluded: pricesIncludeTax,
  }));
  const exemptionRows = taxExemption ? [{ label: taxExemption, amount: 0, isIncluded: pricesIncludeTax }] : [];
  const subtotal = {
    label: t('modules.subtotal.title'),
    amount: sumOf(lines.map(({ amount }) => amount)),
    isIncluded: false,
  };
  const content = {
    invoiceNumber: found(invoice).number,
    remarks,
    lines,
    rows: [subtotal, ...taxRows, ...exemptionRows],
    taxBands: taxBandsOf(parts, order),
    total,
  };
  const documentId = await issueDocument(
    context,
    order,
    'credit-note',
    content,
    parts.map(({ key, total, tax }) => ({ key, total, tax })),
  );
  return { order: await changeOrder(db, order, { credited: order.credited + total }), documentId };
}

export async function creditTheRest(context: StoreContext, order: OrderRow, remarks: string): Promise<Credited> {
  return issueCreditNote(
    context,
    order,
    (await uncredited(context.db, order)).filter(({ total }) => total > 0),
    remarks,
  );
}

/** Shares out as much of an amount as these parts have, by what each has. */
export function spreadOver(parts: Part[], amount: number): Part[] {
  const share = Math.min(amount, sumOf(parts.map(({ total }) => total)));
  if (share === 0) return [];
  const totals = allocate(
    share,
    parts.map(({ total }) => BigInt(total)),
  );
  return parts
    .map((part, at) => ({ ...portionOf(part, found(totals[at])), quantity: null }))
    .filter(({ total }) => total > 0);
}

/**
 * Spread over one group by what is left of each part, and over the other groups once that one is used up. Among the
 * items, `firstLines` are used up before the rest. Gifts lose what is credited, so they come one at a time, and
 * unless they are among `firstLines`, after shipping and fees too.
 */
export function partsToCredit(
  left: Part[],
  amount: number,
  first: CreditGroup,
  firstLines: string[],
  giftLines: string[],
): Part[] {
  const isNamed = ({ key }: Part): boolean => firstLines.includes(key);
  const gifts = left.filter(({ key }) => giftLines.includes(key));
  const turns = [...new Set([first, ...creditGroups])].flatMap((group) => {
    const members = left.filter((part) => part.group === group && !gifts.includes(part));
    const namedGifts = gifts.filter((gift) => gift.group === group && isNamed(gift));
    return [members.filter(isNamed), ...namedGifts.map((gift) => [gift]), members.filter((part) => !isNamed(part))];
  });
  const parts: Part[] = [];
  for (const together of [...turns, ...gifts.filter((gift) => !isNamed(gift)).map((gift) => [gift])])
    parts.push(...spreadOver(together, amount - sumOf(parts.map(({ total }) => total))));
  return parts;
}

export async function creditAmount(
  context: StoreContext,
  order: OrderRow,
  amount: number,
  first: CreditGroup,
  remarks: string,
  firstLines: string[] = [],
): Promise<Credited> {
  const { db } = context;
  const parts = partsToCredit(await uncredited(db, order), amount, first, firstLines, await giftLinesOf(db, order.id));
  return issueCreditNote(context, order, parts, remarks);
}
