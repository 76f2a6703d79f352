import { definePromotionModule } from '@/lib/engine/pricing/modules';
import { reduction, reductionText, requiredReductionFaults, takenOff } from './reduction';

export const productDiscount = definePromotionModule({
  code: 'product-discount',
  title: (t) => t('modules.product-discount.title'),
  summary: (t) => t('modules.product-discount.summary'),
  guide: (t) => t('validation.percentOrAmount'),
  settings: reduction,
  faults: requiredReductionFaults,
  stage: 'product',
  offer: (words, given, currency) =>
    words.t('modules.product-discount.offer', { off: reductionText(words, given, currency) ?? '' }),
  discounts: (lines, given) => lines.map((line) => takenOff(line, given)),
});
