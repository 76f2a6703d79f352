import { definePromotionModule } from '@/lib/engine/pricing/modules';
import { sumOf } from '@/lib/platform/money/amounts';
import { allocate, fromPercent, roundedProduct } from '@/lib/platform/money/fractions';
import { reduction, reductionText, requiredReductionFaults } from './reduction';

export const orderDiscount = definePromotionModule({
  code: 'order-discount',
  title: (t) => t('modules.order-discount.title'),
  summary: (t) => t('modules.order-discount.summary'),
  guide: (t) => t('validation.percentOrAmount'),
  settings: reduction,
  faults: requiredReductionFaults,
  stage: 'order',
  offer: (words, given, currency) =>
    words.t('modules.order-discount.offer', { off: reductionText(words, given, currency) ?? '' }),
  discounts(lines, { percent, amount, taxBasis }) {
    const weights = lines.map(({ left }) => BigInt(left));
    if (amount > 0) return allocate(amount, weights).map((share, at) => lines[at]?.inStoreTerms(share, taxBasis) ?? 0);
    return allocate(roundedProduct(sumOf(lines.map(({ left }) => left)), fromPercent(percent)), weights);
  },
});
