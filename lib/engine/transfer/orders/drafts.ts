import type { AddressDraft } from '@/lib/engine/transfer/customers/drafts';

/**
 * An order that another shop took, as its shopper saw it. Amounts are in minor units of the order's `currency`, and
 * need not add up. Text is plain, without HTML, and of any length.
 */
export interface OrderDraft {
  row: number;
  number: string;
  /** It belongs to the account that has this address, so import the customers first. */
  email: string;
  placedAt: Date;
  currency: string;
  /** How much of `currency` one unit of this store's own bought, where the file says. Else today's rate is used. */
  exchangeRate?: string;
  billingAddress: AddressDraft;
  /** Null when there was nothing to ship. */
  shippingAddress: AddressDraft | null;
  paymentName?: string;
  shippingName?: string;
  /** The shopper's own. */
  note?: string;
  trackingNumber?: string;
  status: StatusDraft;
  /** Oldest first. */
  history: OrderStepDraft[];
  lines: OrderLineDraft[];
  /** Whether the lines' prices, and so the subtotal, include the tax rows. */
  pricesIncludeTax: boolean;
  /** In the order in which they were shown. One should be the `total`. */
  totals: TotalDraft[];
}

export interface StatusDraft {
  name: string;
  /** The same status in the file's other languages, which help to tell what it means. */
  otherNames?: string[];
}

export interface OrderStepDraft {
  at: Date;
  status: StatusDraft;
  comment?: string;
  /** The shopper was told, and so may see the comment. */
  notified?: boolean;
}

export interface OrderLineDraft {
  name: string;
  sku?: string;
  /** Pairs of name and value. */
  options: [string, string][];
  quantity: number;
  unitPrice: number;
  /** A percentage, as `19` or `7.5`. */
  taxRate?: string;
  /** Where the product is here too. With a product alone, its variant is found by the options. */
  productId?: string;
  variantId?: string;
}

export interface TotalDraft {
  /** `other` is a row that Galleria has no name for: the writer works out whether it was added or taken off. */
  kind: 'subtotal' | 'discount' | 'shipping' | 'fee' | 'tax' | 'other' | 'total';
  name: string;
  /** With the sign that the file gives it. */
  amount: number;
}
