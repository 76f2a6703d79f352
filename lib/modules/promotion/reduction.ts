import { z } from 'zod';
import { type Discountable, taxBases } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import type { Wording } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import { fromPercent, roundedProduct } from '@/lib/platform/money/fractions';
import type { FieldIssue } from '@/lib/platform/operations/problem';

/** A percentage or an amount. */
export const reduction = z.object({
  percent: setting.percentage(),
  amount: setting.amount(),
  taxBasis: setting.select(...taxBases),
});

type Reduction = z.output<typeof reduction>;

const hasPercent = ({ percent }: Reduction): boolean => Number(percent) > 0;

export function reductionFaults(given: Reduction): FieldIssue[] {
  if (Number(given.percent) > 100) return [{ field: 'settings.percent', key: 'percentOff' }];
  return hasPercent(given) && given.amount > 0 ? [{ field: 'settings.amount', key: 'percentOrAmount' }] : [];
}

/** For a module that gives nothing away unasked. */
export function requiredReductionFaults(given: Reduction): FieldIssue[] {
  if (!hasPercent(given) && given.amount === 0) return [{ field: 'settings.percent', key: 'percentOrAmount' }];
  return reductionFaults(given);
}

/** The percentage of what is left, or the amount for each unit. */
export function takenOff({ left, quantity, inStoreTerms }: Discountable, given: Reduction): number {
  if (hasPercent(given)) return roundedProduct(left, fromPercent(given.percent));
  return Math.min(left, inStoreTerms(given.amount * quantity, given.taxBasis));
}

/** Neither a percentage nor an amount makes it free. */
export const takenOffOrAll = (part: Discountable, given: Reduction): number =>
  hasPercent(given) || given.amount > 0 ? takenOff(part, given) : part.left;

/** `10%` or `$5.00`. Null for neither. */
export function reductionText({ language }: Wording, given: Reduction, currency: string): string | null {
  if (given.amount > 0) return formatMoney(given.amount, currency, language);
  const format = new Intl.NumberFormat(language, { style: 'unit', unit: 'percent', maximumFractionDigits: 4 });
  return hasPercent(given) ? format.format(Number(given.percent)) : null;
}
