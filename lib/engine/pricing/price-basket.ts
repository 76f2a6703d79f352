import { z } from 'zod';
import type { Place } from '@/lib/engine/tax/area';
import type { TaxRules } from '@/lib/engine/tax/rules';
import type { AppliedRate, CombinedRate, NamedTax, Taxable } from '@/lib/engine/tax/work-out';
import { appliedRates, nameTaxes, rateAt, taxesOn } from '@/lib/engine/tax/work-out';
import { sumOf } from '@/lib/platform/money/amounts';
import { dividedBy, type Fraction, ONE, plus, roundedProduct } from '@/lib/platform/money/fractions';
import { found, Problem } from '@/lib/platform/operations/problem';
import type { Discountable, TaxBasis } from './modules';
import { type AppliedPromotion, type Bid, type Contender, compete, type LineDiscount } from './promotions/discounts';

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
  shipping: z.int().describe('Less what promotions take off it, which is no part of `discount`'),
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
  /** Oldest first. */
  promotions?: Contender[];
  tax: TaxRules;
}

export interface PricedBasket<Line> {
  lines: (Line & LineAmounts & { rates: AppliedRate[]; discounts: LineDiscount[] })[];
  /** Shipping, then the fees. Their totals and the lines' add up to the total. */
  extras: PricedExtra[];
  totals: Totals;
  taxes: NamedTax[];
  promotions: AppliedPromotion[];
  /** The winner first. */
  bids: Bid[];
}

/** A price that includes the home rate, as it is with the destination's rate instead. */
export function priceAtDestination(price: number, taxClass: string | null, rules: TaxRules): number {
  if (!rules.pricesIncludeTax || rules.keepsGrossPrices) return price;
  const gross = (place: Place): Fraction => plus(ONE, rateAt(rules.rates, taxClass, place).total);
  return roundedProduct(price, dividedBy(gross(rules.destination), gross(rules.home)));
}

function discountable(left: number, quantity: number, { total }: CombinedRate, isGross: boolean): Discountable {
  const inStoreTerms = (amount: number, basis: TaxBasis): number => {
    if (basis === 'before-tax' && isGross) return roundedProduct(amount, plus(ONE, total));
    return basis === 'after-tax' && !isGross ? roundedProduct(amount, dividedBy(ONE, plus(ONE, total))) : amount;
  };
  return { left, quantity, inStoreTerms };
}

const amountOf = (parts: { amount: number }[]): number => sumOf(parts.map(({ amount }) => amount));

/** The one place where a total is worked out: pure, and in whole minor units. */
export function priceBasket<Line extends BasketLine & { taxClass: string }>(basket: Basket<Line>): PricedBasket<Line> {
  const { rates, destination, pricesIncludeTax } = basket.tax;
  const goods = basket.lines.map((line) => {
    const unitPrice = priceAtDestination(line.unitPrice, line.taxClass, basket.tax);
    return { ...line, unitPrice, amount: unitPrice * line.quantity };
  });
  const carriage = basket.shipping && {
    ...basket.shipping,
    code: SHIPPING,
    amount: priceAtDestination(basket.shipping.amount, basket.shipping.taxClass, basket.tax),
  };
  const undiscounted = [...goods, ...(carriage ? [carriage] : []), ...basket.fees];
  if (!Number.isSafeInteger(amountOf(undiscounted))) throw new Problem('total_too_large');
  const classes = [...new Set(undiscounted.map(({ taxClass }) => taxClass))];
  const combined = new Map(classes.map((taxClass) => [taxClass, rateAt(rates, taxClass, destination)]));
  const rateOf = ({ taxClass }: Pick<Extra, 'taxClass'>): CombinedRate => found(combined.get(taxClass));

  const bids = compete(
    basket.promotions ?? [],
    goods.map((line) => discountable(line.amount, line.quantity, rateOf(line), pricesIncludeTax)),
    carriage && discountable(carriage.amount, 1, rateOf(carriage), pricesIncludeTax),
  );
  const { promotions, lines: shares } = found(bids[0]);
  const lines = goods.map((line, at) => {
    const discounts = found(shares[at]);
    return { ...line, discounts, discount: amountOf(discounts), amount: line.amount - amountOf(discounts) };
  });
  const waived = sumOf(promotions.map((applied) => applied.shipping));
  const shipping = carriage && { ...carriage, amount: carriage.amount - waived };

  const extras = shipping ? [shipping, ...basket.fees] : basket.fees;
  const taxables = [...lines, ...extras].map((part): Taxable => ({ amount: part.amount, rate: rateOf(part) }));
  const taxes = taxesOn(taxables, pricesIncludeTax);
  const total = amountOf(taxables) + (pricesIncludeTax ? 0 : sumOf(taxes));
  if (!Number.isSafeInteger(total)) throw new Problem('total_too_large');

  const taxed = (at: number): Pick<PricedExtra, 'tax' | 'total' | 'rates'> => {
    const [{ amount, rate }, tax] = [found(taxables[at]), found(taxes[at])];
    return { tax, total: amount + (pricesIncludeTax ? 0 : tax), rates: appliedRates(rate) };
  };
  return {
    lines: lines.map((line, at) => ({ ...line, ...taxed(at) })),
    extras: extras.map(({ code, name, amount }, at) => ({ code, name, amount, ...taxed(lines.length + at) })),
    totals: {
      subtotal: amountOf(goods),
      discount: amountOf(shares.flat()),
      shipping: shipping?.amount ?? 0,
      fees: amountOf(basket.fees),
      tax: sumOf(taxes),
      total,
    },
    ...{ taxes: nameTaxes(taxables, taxes), promotions, bids },
  };
}
