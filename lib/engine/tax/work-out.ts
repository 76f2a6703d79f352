import { z } from 'zod';
import {
  allocate,
  dividedBy,
  type Fraction,
  fromPercent,
  ONE,
  plus,
  roundedProduct,
  times,
  ZERO,
} from '@/lib/platform/money/fractions';
import { found } from '@/lib/platform/operations/problem';
import type { Area, Place } from './area';
import { isInArea } from './area';

/** A rate as an order keeps it. */
export interface AppliedRate {
  name: string;
  /** A percentage. */
  rate: string;
  priority: number;
}

export interface TaxRate extends AppliedRate {
  taxClass: string;
  area: Area;
}

/** What a tax class bears at one place, and how much of that each rate accounts for. */
export interface CombinedRate {
  total: Fraction;
  parts: { source: AppliedRate; share: Fraction }[];
}

/** Where a buyer is taxed. No rate holds there for one who is exempt. */
export interface TaxedPlace extends Place {
  isExempt?: boolean;
  /** By tax class: the hook's rates, which take the place of the store's. */
  outsideRates?: Map<string | null, AppliedRate[]>;
}

export function rateAt(rates: TaxRate[], taxClass: string | null, place: TaxedPlace): CombinedRate {
  if (place.isExempt) return combine([]);
  return combine(
    place.outsideRates?.get(taxClass) ??
      rates.filter((rate) => rate.taxClass === taxClass && isInArea(rate.area, place)),
  );
}

/** Rates of one priority add, and priorities compound. */
function combine(matching: AppliedRate[]): CombinedRate {
  const combined: CombinedRate = { total: ZERO, parts: [] };
  for (const priority of new Set(matching.map((rate) => rate.priority).sort((a, b) => a - b))) {
    const base = plus(ONE, combined.total);
    for (const source of matching.filter((rate) => rate.priority === priority)) {
      const share = times(base, fromPercent(source.rate));
      combined.parts.push({ source, share });
      combined.total = plus(combined.total, share);
    }
  }
  return combined;
}

export const appliedRates = ({ parts }: CombinedRate): AppliedRate[] =>
  parts.map(({ source: { name, rate, priority } }) => ({ name, rate, priority }));

/** A line, the shipping or a fee. */
export interface Taxable {
  amount: number;
  rate: CombinedRate;
}

export const namedTax = z.object({ name: z.string(), rate: z.string().describe('A percentage'), amount: z.int() });
export type NamedTax = z.output<typeof namedTax>;

/** Tax is rounded once for each distinct rate, and then shared out among what bears that rate, in the order given. */
export function taxesOn(taxables: Taxable[], isIncluded: boolean): number[] {
  const taxes = new Map<Taxable, number>();
  for (const first of taxables) {
    if (taxes.has(first)) continue;
    const { total } = first.rate;
    const group = taxables.filter(({ rate }) => rate.total.over === total.over && rate.total.under === total.under);
    const sum = group.reduce((all, { amount }) => all + amount, 0);
    const shares = allocate(
      roundedProduct(sum, isIncluded ? dividedBy(total, plus(ONE, total)) : total),
      group.map(({ amount }) => BigInt(amount)),
    );
    for (const [at, taxable] of group.entries()) taxes.set(taxable, shares[at] ?? 0);
  }
  return taxables.map((taxable) => taxes.get(taxable) ?? 0);
}

/** The same tax again, by the rates' names. */
export function nameTaxes(taxables: Taxable[], taxes: number[]): NamedTax[] {
  const byRate = new Map<CombinedRate, number>();
  for (const [at, { rate }] of taxables.entries()) byRate.set(rate, (byRate.get(rate) ?? 0) + (taxes[at] ?? 0));

  const named = new Map<string, NamedTax>();
  for (const [{ parts }, tax] of byRate) {
    const common = parts.reduce((product, { share }) => product * share.under, 1n);
    const amounts = allocate(
      tax,
      parts.map(({ share }) => (share.over * common) / share.under),
    );
    for (const [at, { source }] of parts.entries()) {
      const key = `${source.rate} ${source.name}`;
      named.set(key, {
        name: source.name,
        rate: source.rate,
        amount: (named.get(key)?.amount ?? 0) + (amounts[at] ?? 0),
      });
    }
  }
  return [...named.values()].filter(({ amount }) => amount > 0);
}

/** The same for tax that has been worked out already, as an order keeps it. */
export function nameAppliedTaxes(parts: { rates: AppliedRate[]; tax: number }[]): NamedTax[] {
  const combined = new Map(parts.map(({ rates }) => [JSON.stringify(rates), combine(rates)]));
  const taxables = parts.map(({ rates }) => ({ amount: 0, rate: found(combined.get(JSON.stringify(rates))) }));
  return nameTaxes(
    taxables,
    parts.map(({ tax }) => tax),
  );
}
