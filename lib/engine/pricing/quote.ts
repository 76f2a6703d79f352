import type { Translator } from '@/lib/platform/i18n/messages';
import { sumOf } from '@/lib/platform/money/amounts';
import type { CardRow } from './gifts/cards';
import { type TenderedCard, tender, tenderedSum } from './gifts/tender';
import type { Method } from './methods';
import { ofKind } from './methods';
import type { Purchase, TotalRow } from './modules';
import type { ShippedLine, ShippingChoice } from './offers';
import { canCharge, feeOf, shippingChoices } from './offers';
import type { Extra, PricedBasket } from './price-basket';
import { PAYMENT_FEE, priceBasket } from './price-basket';
import {
  afterCompetition,
  type CouponOutcome,
  contendersAmong,
  couponOutcomes,
  type JudgedLine,
  judge,
  type Verdict,
} from './promotions/judge';
import type { Prospects } from './promotions/prospects';
import type { TermsOfSale } from './terms';

type QuotedLine = JudgedLine & { taxClass: string };

/** The codes of the methods that a shopper would like. */
export interface Wishes {
  shippingMethod: string | null;
  paymentMethod: string | null;
}

export interface Quote<Line> extends PricedBasket<Line> {
  needsShipping: boolean;
  shippingChoices: ShippingChoice[];
  /** The one wished for, or else the first on offer. */
  shipping: ShippingChoice | undefined;
  /** None when there is nothing to pay. */
  paymentChoices: Method<'payment'>[];
  /** Only one that is wished for, since it may add a fee. */
  payment: Method<'payment'> | undefined;
  totalRows: TotalRow[];
  verdicts: Verdict[];
  coupons: CouponOutcome[];
  giftCards: TenderedCard[];
  /** What they leave to the payment method. */
  due: number;
}

export const needsShipping = (lines: Pick<ShippedLine, 'shipping'>[]): boolean =>
  lines.some(({ shipping }) => shipping !== 'none');

/** Asks the store's modules what they offer and add, and prices the basket with that. Pure. */
export function quoteBasket<Line extends QuotedLine>(
  terms: TermsOfSale,
  lines: Line[],
  wishes: Wishes,
  prospects: Prospects,
  t: Translator,
  cards: CardRow[] = [],
): Quote<Line> {
  const { store, exchange, tax, usable, goesTo, isClosed } = terms;
  const goods = priceBasket({ lines, fees: [], tax });
  const { destination } = tax;
  const purchase: Purchase = {
    currency: exchange.currency,
    exchange,
    subtotal: goods.totals.subtotal,
    destination,
    isDomestic: destination.country === store.country,
    goesTo,
  };

  // A gift card would earn free shipping once when it is bought, and again when it is spent.
  const subtotal = sumOf(
    goods.lines.map(({ unitPrice, quantity, isVoucher }) => (isVoucher ? 0 : unitPrice * quantity)),
  );
  const choices =
    needsShipping(lines) && !isClosed ? shippingChoices(terms, { ...purchase, subtotal }, goods.lines) : [];
  const shipping = choices.find(({ method }) => method.code === wishes.shippingMethod) ?? choices[0];
  const fees = ofKind(lines.length > 0 ? usable : [], 'total').map(
    ({ code, name, taxClass, module, settings }): Extra => ({
      code,
      name,
      taxClass,
      amount: module.fee?.(purchase, settings) ?? 0,
    }),
  );
  const judged = judge(prospects, goods.lines);
  const pricedWith = (more: Extra[]): PricedBasket<Line> =>
    priceBasket({
      lines,
      shipping: shipping && { name: shipping.method.name, amount: shipping.price, taxClass: shipping.method.taxClass },
      fees: [...fees, ...more].filter(({ amount }) => amount > 0),
      promotions: contendersAmong(judged),
      tax,
    });

  const plain = pricedWith([]);
  const paidBy = (method: Method<'payment'>): PricedBasket<Line> => {
    const amount = feeOf(method);
    return amount > 0
      ? pricedWith([
          {
            code: PAYMENT_FEE,
            name: t('modules.payment-fee.row', { method: method.name }),
            amount,
            taxClass: method.taxClass,
          },
        ])
      : plain;
  };
  const dueOn = (basket: PricedBasket<Line>): number =>
    basket.totals.total - tenderedSum(tender(cards, basket, exchange.currency));
  const paymentChoices = ofKind(dueOn(plain) > 0 ? usable : [], 'payment').filter((method) =>
    canCharge(method, dueOn(paidBy(method)), exchange.currency),
  );
  const payment = paymentChoices.find(({ code }) => code === wishes.paymentMethod);
  const priced = payment ? paidBy(payment) : plain;

  const tally = { ...priced, pricesIncludeTax: tax.pricesIncludeTax, exemption: tax.exemption };
  const totalRows = ofKind(terms.methods, 'total').flatMap((method) => {
    const { code, module, own } = method;
    const charged = priced.extras.find((extra) => extra.code === code)?.amount ?? 0;
    return module
      .rows(tally, { t, ownName: own.name, isOn: usable.some(({ id }) => id === method.id), charged })
      .map((row) => ({ code, isIncluded: false, ...row }));
  });
  const verdicts = afterCompetition(judged, priced.bids);
  return {
    ...priced,
    needsShipping: needsShipping(lines),
    shippingChoices: choices,
    shipping,
    paymentChoices,
    payment,
    totalRows,
    verdicts,
    coupons: couponOutcomes(prospects, verdicts),
    giftCards: tender(cards, priced, exchange.currency),
    due: dueOn(priced),
  };
}
