import type { DemoTrade } from '@/lib/demo/demo-types';

const vatRates = {
  ...{ DE: '19', AT: '20', BE: '21', BG: '20', CY: '19', CZ: '21', DK: '25', EE: '24', ES: '21' },
  ...{ FI: '25.5', FR: '20', GR: '24', HR: '25', HU: '27', IE: '23', IT: '22', LT: '21', LU: '17' },
  ...{ LV: '21', MT: '18', NL: '21', PL: '23', PT: '23', RO: '21', SE: '25', SI: '22', SK: '23' },
};

export const tonvardeTrade: DemoTrade = {
  settings: {
    legalName: 'Tonvarde Audio GmbH',
    street: 'Röhrenweg 12',
    city: 'Leipzig',
    postcode: '04229',
    taxNumber: 'DE000418273',
    documentFooter: 'Keep this invoice: it is your five-year warranty.',
    invoiceNumberFormat: 'TV-{year}-{number:4}',
    keepsGrossPrices: true,
    allowsBackOrders: true,
    reorderLevel: 15,
  },
  // Unnamed, so that each language calls the tax by its own rewording.
  taxes: Object.entries(vatRates).map(([country, rate]) => ({ name: '', country, rate })),
  shippingTaxClass: 'standard',
  standardPrice: 690,
  expressTable: '2:12.90,10:19.90,30:34.90',
  freeFrom: 50000,
  pickUpAt: 'The listening room, Röhrenweg 12, Leipzig\nWednesday to Saturday, 12:00 to 19:00',
  bankDetails: 'Tonvarde Audio GmbH\nIBAN DE00 0000 0000 0418 2730 00',
  cashFee: 450,
};
