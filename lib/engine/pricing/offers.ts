import { z } from 'zod';
import type { shippingKinds } from '@/lib/engine/catalog/schema';
import type { Method } from './methods';
import { ofKind } from './methods';
import type { Purchase } from './modules';
import type { BasketLine } from './price-basket';
import type { TermsOfSale } from './terms';

export const shippingOffer = z.object({ code: z.string(), name: z.string(), description: z.string(), price: z.int() });

export const paymentOffer = z.object({
  code: z.string(),
  name: z.string(),
  instructions: z.string(),
  fee: z.int(),
  isOnline: z.boolean().describe('The order waits for `POST /orders/{key}/payments`'),
  isTest: z.boolean(),
});

export type PaymentOffer = z.output<typeof paymentOffer>;

export interface ShippingChoice {
  method: Method<'shipping'>;
  /** As the store entered it, in the shopper's currency. */
  price: number;
}

export interface ShippedLine extends BasketLine {
  weightGrams: number | null;
  shipping: (typeof shippingKinds)[number];
}

export function shippingChoices({ usable }: TermsOfSale, purchase: Purchase, all: ShippedLine[]): ShippingChoice[] {
  const lines = all.filter(({ shipping }) => shipping === 'charged');
  return ofKind(usable, 'shipping').flatMap((method) => {
    const price = method.module.quote({ ...purchase, lines }, method.settings);
    // Goods that ship free still go only where some method goes.
    return price === null ? [] : { method, price: lines.length > 0 ? price : 0 };
  });
}

export const paragraphs = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join('\n');

export const shippingInstructions = ({ description, module, settings }: Method<'shipping'>): string =>
  paragraphs(description, module.instructions?.(settings));

export const feeOf = ({ module, settings }: Method<'payment'>): number => module.fee?.(settings) ?? 0;

export function canCharge({ module }: Method<'payment'>, total: number, currency: string): boolean {
  return module.gateway?.canMove(total, currency) ?? true;
}

export function toPaymentOffer(method: Method<'payment'>): PaymentOffer {
  const { code, name, description, module } = method;
  return {
    code,
    name,
    instructions: description,
    fee: feeOf(method),
    isOnline: module.gateway !== undefined,
    isTest: module.isTest === true,
  };
}
