import type { FieldText } from '@/lib/engine/fields/views';
import type { TotalRow } from '@/lib/engine/pricing/modules';

export interface DocumentLine {
  name: string;
  options: string;
  sku: string | null;
  /** Null for a credit that is a sum of money rather than units, as is the unit price. */
  quantity: number | null;
  unitPrice: number | null;
  /** Only where it is above the unit price. */
  listPrice: number | null;
  /** With tax only if the store's prices include it. */
  amount: number;
  /** On an invoice, what each promotion takes off that amount. */
  discounts?: Pick<TotalRow, 'label' | 'amount'>[];
  /** Such as `20%`, or `5% + 8%`. */
  rate: string;
  /** On a packing list, a bundle is followed by its parts, which are what is packed. */
  role?: 'bundle' | 'part';
}

/** Everything on a document that bears the same rates. */
export interface TaxBand {
  label: string;
  /** These two are what the label says, in no language. */
  rates: { name: string; rate: string }[];
  isExempt: boolean;
  net: number;
  tax: number;
}

/** All that a document says, as it was when the document was issued. */
export interface Particulars {
  language: string;
  timeZone: string;
  currency: string;
  pricesIncludeTax: boolean;
  brand: { name: string; accent: string; onAccent: string; url: string; logo?: string | null; background?: string };
  seller: { name: string; address: string[]; taxNumber: string; email: string | null };
  header: string;
  footer: string;
  order: { number: string; createdAt: string; shippingName: string; paymentName: string; note: string };
  /** Those that shoppers see, since they get the paper. Left out where there are none. */
  customFields?: Record<'order' | 'shippingAddress' | 'billingAddress', FieldText[]>;
  buyer: {
    name: string;
    email: string;
    country: string;
    billTo: string[];
    shipTo: string[] | null;
    phone: string | null;
  };
  /** On a credit note, the number of the invoice that it corrects. */
  invoiceNumber: string | null;
  /** How to pay an invoice, or why a credit note was issued. */
  remarks: string;
  lines: DocumentLine[];
  /** What stands between the lines and the total. */
  rows: Pick<TotalRow, 'label' | 'amount' | 'isIncluded'>[];
  taxBands: TaxBand[];
  total: number;
}

/** What a PDF is drawn from. A packing list goes by its order's number, and prints no amounts. */
export interface Printable extends Particulars {
  kind: 'invoice' | 'credit-note' | 'packing-list';
  number: string;
  issuedAt: string;
}
