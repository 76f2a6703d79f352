import { definePromotionModule } from '@/lib/engine/pricing/modules';
import { reduction, reductionFaults, reductionText, takenOffOrAll } from './reduction';

export const shippingDiscount = definePromotionModule({
  code: 'free-shipping',
  title: (t) => t('modules.free-shipping.title'),
  summary: (t) => t('modules.free-shipping.summary'),
  guide: (t) => t('modules.free-shipping.guide'),
  settings: reduction,
  faults: reductionFaults,
  stage: 'shipping',
  offer(words, given, currency) {
    const off = reductionText(words, given, currency);
    return off ? words.t('modules.free-shipping.offer', { off }) : words.t('modules.free-shipping.title');
  },
  discounts: (shipping, given) => shipping.map((price) => takenOffOrAll(price, given)),
});
