import { defineTotalModule, say, setting, z } from 'galleria-mall';

const title = { en: 'Export packaging', de: 'Exportverpackung', es: 'Embalaje de exportación' };

export const packagingFee = defineTotalModule({
  code: 'packaging-fee',
  title,
  summary: 'A fee on orders that go abroad.',
  settings: z.object({ fee: setting.amount() }),
  labels: { fee: { label: { en: 'Fee per order', de: 'Gebühr je Bestellung' } } },
  // `fee` adds to the total, and `rows` shows what it came to.
  fee: ({ isDomestic }, { fee }) => (isDomestic ? 0 : fee),
  rows: (_tally, { t, ownName, charged }) =>
    charged > 0 ? [{ label: ownName || say(title, t), amount: charged }] : [],
});
