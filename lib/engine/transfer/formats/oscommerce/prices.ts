import { toFraction } from '@/lib/engine/transfer/dump/values';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { VariantDraft } from '@/lib/engine/transfer/products/drafts';
import { MAX_AMOUNT } from '@/lib/platform/money/amounts';
import { currencyDigits } from '@/lib/platform/money/currencies';
import { type Fraction, plus, times, ZERO } from '@/lib/platform/money/fractions';
import { instantOf, isSet } from './cells';
import { toMinorUnits } from './currencies';
import type { Move } from './move';
import type { Choice } from './options';
import type { Row } from './shop';

export type Prices = Pick<VariantDraft, 'price' | 'special'>;

export interface Pricing {
  name: string;
  /** What adds the tax, in a store that enters its prices with it. */
  markup: Fraction;
  takesSpecials: boolean;
}

/** Prices a product's combinations: each is rounded once, after its surcharges, the exchange rate and the tax. */
export function pricerOf(
  product: Row<'products'>,
  { name, markup, takesSpecials }: Pricing,
  move: Move,
  run: ImportRun,
): ((choices: Choice[]) => Prices | undefined) | undefined {
  const { findings } = run;
  const { row } = product;
  const { currency } = run.context.store;
  const base = toFraction(product.products_price);
  if (!base) return void findings.error(row, 'dumpBadPrice', { name, value: product.products_price });
  const factor = times(move.currencies().value, markup);
  const offer = takesSpecials ? offerOf(product, name, move, run) : undefined;
  if (markup.over !== markup.under) findings.warnOnce(row, 'taxAdded');
  const losesDigits = (base.over * 10n ** BigInt(currencyDigits(currency))) % base.under !== 0n;
  if (losesDigits && factor.over === factor.under)
    findings.warnOnce(row, 'priceRounded', { value: product.products_price });

  return (choices) => {
    const surcharge = choices.reduce((sum, choice) => plus(sum, choice.surcharge), ZERO);
    const amountOf = (net: Fraction): number => toMinorUnits(times(plus(net, surcharge), factor), currency);
    const price = amountOf(base);
    if (price < 0 || price > MAX_AMOUNT) return undefined;
    if (!offer) return { price, special: offer };
    const special = { ...offer.period, price: amountOf(offer.price) };
    return { price, special: special.price < 0 || special.price > MAX_AMOUNT ? null : special };
  };
}

interface Offer {
  price: Fraction;
  period: { startsAt: Date | null; endsAt: Date | null };
}

/** Null where the product's special is switched off or over, and undefined where it has none. */
function offerOf(product: Row<'products'>, name: string, { shop }: Move, run: ImportRun): Offer | null | undefined {
  const { store, now } = run.context;
  const specials = shop.where('specials', 'products_id', product.products_id);
  for (const special of specials) {
    if (isSet(special.customers_group_id)) {
      run.findings.warnOnce(product.row, 'groupSpecial', { name });
      continue;
    }
    const [startsAt = null, endsAt = null] = [special.starts_date, special.expires_date].map((time) =>
      instantOf(time, store.timeZone),
    );
    if (special.status === '0' || (endsAt && endsAt <= now)) continue;
    const price = toFraction(special.specials_new_products_price);
    if (price) return { price, period: { startsAt, endsAt } };
    run.findings.error(product.row, 'dumpBadPrice', { name, value: special.specials_new_products_price });
  }
  return specials.length > 0 ? null : undefined;
}
