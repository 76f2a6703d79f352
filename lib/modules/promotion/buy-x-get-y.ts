import { z } from 'zod';
import { type Discountable, definePromotionModule } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { sumOf } from '@/lib/platform/money/amounts';
import { fraction, roundedProduct } from '@/lib/platform/money/fractions';
import { reduction, reductionFaults, reductionText, takenOffOrAll } from './reduction';

const byUnitPrice = (a: Discountable, b: Discountable): number =>
  Number(BigInt(a.left) * BigInt(b.quantity) - BigInt(b.left) * BigInt(a.quantity));

export const buyXGetY = definePromotionModule({
  code: 'buy-x-get-y',
  title: (t) => t('modules.buy-x-get-y.title'),
  summary: (t) => t('modules.buy-x-get-y.summary'),
  guide: (t) => t('modules.buy-x-get-y.guide'),
  settings: z.object({ buy: setting.count(2), get: setting.count(1), ...reduction.shape }),
  faults: reductionFaults,
  stage: 'product',
  offer(words, given, currency) {
    const [{ buy, get }, off] = [given, reductionText(words, given, currency)];
    return off
      ? words.t('modules.buy-x-get-y.offer', { buy, get, off })
      : words.t('modules.buy-x-get-y.free', { buy, get });
  },
  leastUnits: ({ buy, get }) => buy + get,
  discounts(lines, given) {
    const { buy, get } = given;
    let owed = Math.floor(sumOf(lines.map(({ quantity }) => quantity)) / (buy + get)) * get;
    const taken = new Map<Discountable, number>();
    for (const line of lines.toSorted(byUnitPrice)) {
      const quantity = Math.min(owed, line.quantity);
      const left = roundedProduct(line.left, fraction(BigInt(quantity), BigInt(line.quantity)));
      taken.set(line, takenOffOrAll({ ...line, quantity, left }, given));
      owed -= quantity;
    }
    return lines.map((line) => taken.get(line) ?? 0);
  },
});
