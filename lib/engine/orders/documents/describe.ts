import { type KeptField, keptTexts, shownOf } from '@/lib/engine/fields/kept';
import type { FieldText } from '@/lib/engine/fields/views';
import type { OrderLineRow, OrderRow } from '@/lib/engine/orders/order-rows';
import { optionsText } from '@/lib/engine/orders/order-rows';
import { taxLabel } from '@/lib/engine/tax/labels';
import type { AppliedRate } from '@/lib/engine/tax/work-out';
import type { SettingsView } from '@/lib/engine/tenancy/read-settings';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import type { Translator } from '@/lib/platform/i18n/messages';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { formatPercent } from '@/lib/platform/i18n/numbers';
import type { FieldOwner, StoreFields } from '@/lib/platform/operations/store-fields';
import type { DocumentLine, Particulars, TaxBand } from './particulars';

type Letterhead = Omit<Particulars, 'invoiceNumber' | 'remarks' | 'lines' | 'rows' | 'taxBands' | 'total'>;

export interface TaxedPart {
  rates: AppliedRate[];
  total: number;
  tax: number;
}

function customFieldsOf(store: StoreFields, order: OrderRow): Particulars['customFields'] {
  const shown = (owner: FieldOwner, kept: KeptField[]): FieldText[] =>
    keptTexts(shownOf(store, owner, kept), order.language);
  const fields = {
    order: shown('order', order.customFields),
    shippingAddress: order.concealedAddress ? [] : shown('address', order.shippingFields),
    billingAddress: shown('address', order.billingFields),
  };
  return Object.values(fields).flat().length > 0 ? fields : undefined;
}

export function letterheadOf(store: StoreFields, settings: SettingsView, order: OrderRow): Letterhead {
  const { language, currency, billingAddress, shippingAddress, number, shippingName, paymentName, note } = order;
  const { name, url, theme, legalName, taxNumber, timeZone } = settings;
  return {
    ...{ language, timeZone, currency },
    pricesIncludeTax: order.pricesIncludeTax && !order.taxExemption,
    brand: {
      name,
      url,
      accent: theme.accent,
      onAccent: theme.onAccent,
      logo: theme.logo,
      background: theme.background,
    },
    seller: {
      name: legalName || name,
      address: addressLines(settings, language),
      taxNumber,
      email: settings.contactEmail,
    },
    header: settings.documentHeader,
    footer: settings.documentFooter,
    order: { number, createdAt: order.createdAt.toISOString(), shippingName, paymentName, note },
    customFields: customFieldsOf(store, order),
    buyer: {
      name: billingAddress.company || `${billingAddress.firstName} ${billingAddress.lastName}`,
      email: order.email,
      country: (shippingAddress ?? billingAddress).country,
      billTo: addressLines(billingAddress, language),
      shipTo: shippingAddress && addressLines(shippingAddress, language),
      phone: (shippingAddress ?? billingAddress).phone ?? null,
    },
  };
}

export const rateText = (rates: AppliedRate[], language: string): string =>
  rates.map(({ rate }) => formatPercent(rate, language)).join(' + ') || formatPercent(0, language);

export function toDocumentLine(line: OrderLineRow, language: string): DocumentLine {
  const { name, sku, quantity, unitPrice, listPrice } = line;
  return {
    ...{ name, options: optionsText(line), sku, quantity, unitPrice },
    listPrice: listPrice !== null && listPrice > unitPrice ? listPrice : null,
    amount: unitPrice * quantity,
    rate: rateText(line.rates, language),
  };
}

export function toPackingLines(line: OrderLineRow, language: string): DocumentLine[] {
  const whole = toDocumentLine(line, language);
  const parts = line.parts
    .filter(({ shipping }) => shipping !== 'none')
    .map(
      ({ name, sku, quantity }): DocumentLine => ({
        ...whole,
        name,
        options: '',
        sku,
        quantity: quantity * line.quantity,
        role: 'part',
      }),
    );
  return parts.length > 0 ? [{ ...whole, role: 'bundle' }, ...parts] : [whole];
}

export const bandLabel = ({ rates, isExempt }: Pick<TaxBand, 'rates' | 'isExempt'>, t: Translator): string =>
  rates.map((rate) => taxLabel(rate, t)).join(' + ') || t(isExempt ? 'tax.exemptBand' : 'tax.none');

/** The books keep sales to exempt buyers apart from goods that bear no tax. */
export function taxBandsOf(parts: TaxedPart[], { language, taxExemption }: OrderRow): TaxBand[] {
  const t = translatorFor(language);
  const bands = new Map<string, TaxBand>();
  for (const { rates, total, tax } of parts.filter((part) => part.total !== 0)) {
    const basis = {
      rates: rates.map(({ name, rate }) => ({ name, rate: String(Number(rate)) })),
      isExempt: Boolean(taxExemption),
    };
    const label = bandLabel(basis, t);
    const band = bands.get(label) ?? { ...basis, label, net: 0, tax: 0 };
    bands.set(label, { ...band, net: band.net + total - tax, tax: band.tax + tax });
  }
  return [...bands.values()];
}
