import { definePromotionModule, fromPercent, roundedProduct, say, setting, z } from 'galleria-mall';

export const volumeDiscount = definePromotionModule({
  code: 'volume-discount',
  title: { en: 'Volume discount', de: 'Mengenrabatt', es: 'Descuento por volumen' },
  summary: 'A percentage off each item that is bought in quantity.',
  stage: 'product',
  settings: z.object({ units: setting.count(6), percent: setting.percentage() }),
  labels: {
    units: { label: { en: 'From this many of one item', de: 'Ab dieser Stückzahl' } },
    percent: { label: { en: 'Percent off', de: 'Rabatt in Prozent' } },
  },
  offer: (reader, { units, percent }) =>
    say({ en: `${percent}% off from ${units} units`, de: `${percent} % Rabatt ab ${units} Stück` }, reader),
  // One whole amount for each line. `roundedProduct` rounds as the rest of the order does, without floating point.
  discounts: (lines, { units, percent }) =>
    lines.map(({ quantity, left }) => (quantity >= units ? roundedProduct(left, fromPercent(percent)) : 0)),
});
