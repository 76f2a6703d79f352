import { z } from 'zod';
import { dividedBy, type Fraction, ONE, plus, roundedProduct } from '@/lib/platform/money/fractions';
import { found, Problem } from '@/lib/platform/operations/problem';
import { type NamedTax, nameTaxes, rateAt, type Taxable, type TaxPlace, type TaxRate, taxesOn } from './tax';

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

export interface TaxRules {
  rates: TaxRate[];
  home: TaxPlace;
  destination: TaxPlace;
  pricesIncludeTax: boolean;
  /** Prices that include tax stay the same wherever the goods go. */
  keepsGrossPrices: boolean;
}

interface Basket<Line> {
  lines: Line[];
  /** Untaxed without a class. */
  shipping: { price: number; taxClass: string | null };
  tax: TaxRules;
}

export interface PricedBasket<Line> {
  lines: (Line & LineAmounts)[];
  totals: Totals;
  taxes: NamedTax[];
}

/** A price that includes the home rate, as it is with the destination's rate instead. */
export function priceAtDestination(price: number, taxClass: string | null, rules: TaxRules): number {
  if (!rules.pricesIncludeTax || rules.keepsGrossPrices) return price;
  const gross = (place: TaxPlace): Fraction => plus(ONE, rateAt(rules.rates, taxClass, place).total);
  return roundedProduct(price, dividedBy(gross(rules.destination), gross(rules.home)));
}

/** The one place where a total is worked out: pure, and in whole minor units. No discounts or fees apply. */
export function priceBasket<Line extends BasketLine & { taxClass: string }>(basket: Basket<Line>): PricedBasket<Line> {
  const { rates, destination, pricesIncludeTax } = basket.tax;
  const classes = new Set([...basket.lines, basket.shipping].map(({ taxClass }) => taxClass));
  const rateOf = new Map([...classes].map((taxClass) => [taxClass, rateAt(rates, taxClass, destination)]));
  const taxable = (amount: number, taxClass: string | null): Taxable => ({ amount, rate: found(rateOf.get(taxClass)) });

  const lines = basket.lines.map((line) => {
    const unitPrice = priceAtDestination(line.unitPrice, line.taxClass, basket.tax);
    return { ...line, unitPrice, discount: 0, total: unitPrice * line.quantity };
  });
  const shipping = priceAtDestination(basket.shipping.price, basket.shipping.taxClass, basket.tax);
  const subtotal = sum(lines.map((line) => line.total));

  const taxables = [
    ...lines.map((line) => taxable(line.total, line.taxClass)),
    taxable(shipping, basket.shipping.taxClass),
  ];
  const taxes = taxesOn(taxables, pricesIncludeTax);
  const added = (tax: number): number => (pricesIncludeTax ? 0 : tax);
  const total = subtotal + shipping + added(sum(taxes));
  if (!Number.isSafeInteger(total)) throw new Problem('total_too_large');

  return {
    lines: lines.map((line, at) => ({ ...line, tax: taxes[at] ?? 0, total: line.total + added(taxes[at] ?? 0) })),
    totals: { subtotal, discount: 0, shipping, fees: 0, tax: sum(taxes), total },
    taxes: nameTaxes(taxables, taxes),
  };
}

const sum = (amounts: number[]): number => amounts.reduce((all, amount) => all + amount, 0);
