import type { DemoTrade } from '@/lib/demo/demo-types';

export const oakumTrade: DemoTrade = {
  settings: {
    legalName: 'Oakum & Ochre LLC',
    street: '214 Kiln Street',
    city: 'Hudson',
    region: 'NY',
    postcode: '12534',
    taxNumber: '00-4821907',
    documentFooter: 'Thank you for buying from small workshops. Anything unused can come back within 30 days.',
    reorderLevel: 15,
  },
  taxes: [
    { name: 'New York State tax', country: 'US', region: 'NY', rate: '4' },
    {
      name: 'New York City tax',
      area: { name: 'New York City', regions: ['US-NY'], postcodes: ['10001...10499', '111*', '112*'] },
      rate: '4.875',
    },
    { name: 'California sales tax', country: 'US', region: 'CA', rate: '7.25' },
    { name: 'Illinois sales tax', country: 'US', region: 'IL', rate: '6.25' },
    { name: 'Pennsylvania sales tax', country: 'US', region: 'PA', rate: '6' },
    { name: 'Texas sales tax', country: 'US', region: 'TX', rate: '6.25' },
    { name: 'Washington sales tax', country: 'US', region: 'WA', rate: '6.5' },
  ],
  standardPrice: 795,
  expressTable: '2:14.50,5:19.50,15:29.00,30:44.00',
  freeFrom: 15000,
  pickUpAt: '214 Kiln Street, Hudson, NY\nTuesday to Saturday, 10 am to 6 pm',
  bankDetails: 'Oakum & Ochre LLC\nRouting number 000000000\nAccount 0048 2190 7731',
};
