import { z } from 'zod';
import type { Place } from '@/lib/engine/tax/area';
import type { TaxRules } from '@/lib/engine/tax/rules';
import type { AppliedRate, NamedTax, Taxable } from '@/lib/engine/tax/work-out';
import { appliedRates, nameTaxes, rateAt, taxesOn } from '@/lib/engine/tax/work-out';
import { sumOf } from '@/lib/platform/money/amounts';
import { dividedBy, type Fraction, ONE, plus, roundedProduct } from '@/lib/platform/money/fractions';
import { found, Problem } from '@/lib/platform/operations/problem';

export const lineAmounts = z.object({
  quantity: z.int(),
  unitPrice: z.int(),
  discount: z.int(),
  tax: z.int(),
  total: z.int(),
});

export const totals = z.object({
  subtotal: z.int(),
  discount: z.int(),
  shipping: z.int(),
  fees: z.int(),
  tax: z.int(),
  total: z.int(),
});

export type Totals = z.output<typeof totals>;
type LineAmounts = z.output<typeof lineAmounts>;
export type BasketLine = Pick<LineAmounts, 'quantity' | 'unitPrice'>;

/** Shipping or a fee. It is untaxed without a class. */
export interface Extra {
  code: string;
  name: string;
  amount: number;
  taxClass: string | null;
}

export interface PricedExtra extends Omit<Extra, 'taxClass'> {
  tax: number;
  /** What the shopper pays for it. */
  total: number;
  rates: AppliedRate[];
}

/** The codes of the extras that no order-total module adds. */
export const SHIPPING = ':shipping';
export const PAYMENT_FEE = ':payment';

interface Basket<Line> {
  lines: Line[];
  shipping?: Omit<Extra, 'code'>;
  fees: Extra[];
  tax: TaxRules;
}

export interface PricedBasket<Line> {
  lines: (Line & LineAmounts & { rates: AppliedRate[] })[];
  /** Shipping, then the fees. Their totals and the lines' add up to the total. */
  extras: PricedExtra[];
  totals: Totals;
  taxes: NamedTax[];
}

/** A price that includes the home rate, as it is with the destination's rate instead. */
export function priceAtDestination(price: number, taxClass: string | null, rules: TaxRules): number {
  if (!rules.pricesIncludeTax || rules.keepsGrossPrices) return price;
  const gross = (place: Place): Fraction => plus(ONE, rateAt(rules.rates, taxClass, place).total);
  return roundedProduct(price, dividedBy(gross(rules.destination), gross(rules.home)));
}

/** The one place where a total is worked out: pure, and in whole minor units. */
export function priceBasket<Line extends BasketLine & { taxClass: string }>(basket: Basket<Line>): PricedBasket<Line> {
  const { rates, destination, pricesIncludeTax } = basket.tax;
  const lines = basket.lines.map((line) => {
    const unitPrice = priceAtDestination(line.unitPrice, line.taxClass, basket.tax);
    return { ...line, unitPrice, discount: 0, amount: unitPrice * line.quantity };
  });
  const shipping = basket.shipping && {
    ...basket.shipping,
    code: SHIPPING,
    amount: priceAtDestination(basket.shipping.amount, basket.shipping.taxClass, basket.tax),
  };
  const extras = shipping ? [shipping, ...basket.fees] : basket.fees;
  const parts = [...lines, ...extras];
  const beforeTax = sumOf(parts.map(({ amount }) => amount));
  if (!Number.isSafeInteger(beforeTax)) throw new Problem('total_too_large');

  const rateOf = new Map(
    [...new Set(parts.map(({ taxClass }) => taxClass))].map((taxClass) => [
      taxClass,
      rateAt(rates, taxClass, destination),
    ]),
  );
  const taxables = parts.map(({ amount, taxClass }): Taxable => ({ amount, rate: found(rateOf.get(taxClass)) }));
  const taxes = taxesOn(taxables, pricesIncludeTax);
  const total = beforeTax + (pricesIncludeTax ? 0 : sumOf(taxes));
  if (!Number.isSafeInteger(total)) throw new Problem('total_too_large');

  const taxed = (at: number): Pick<PricedExtra, 'tax' | 'total' | 'rates'> => {
    const [{ amount, rate }, tax] = [found(taxables[at]), found(taxes[at])];
    return { tax, total: amount + (pricesIncludeTax ? 0 : tax), rates: appliedRates(rate) };
  };
  return {
    lines: lines.map((line, at) => ({ ...line, ...taxed(at) })),
    extras: extras.map(({ code, name, amount }, at) => ({ code, name, amount, ...taxed(lines.length + at) })),
    totals: {
      subtotal: sumOf(lines.map(({ amount }) => amount)),
      discount: 0,
      shipping: shipping?.amount ?? 0,
      fees: sumOf(basket.fees.map(({ amount }) => amount)),
      tax: sumOf(taxes),
      total,
    },
    taxes: nameTaxes(taxables, taxes),
  };
}
