import type { DemoTrade } from '@/lib/demo/demo-types';

export const sprigwellTrade: DemoTrade = {
  settings: {
    legalName: 'Sprigwell Nursery, Inc.',
    street: '880 Glasshouse Road',
    city: 'Oakland',
    region: 'CA',
    postcode: '94607',
    taxNumber: '00-7730415',
    documentFooter: 'Unpack your plants on the day they arrive, and give them a week to settle before repotting.',
    reorderLevel: 15,
    requiresTerms: true,
    terms: [
      'Plants are living things, so yours will differ a little from its picture in height and shape.',
      'If a plant arrives damaged, tell us within 30 days and we will replace it or refund it. Pots and tools can come back unused within the same time.',
      'In a frost or a heat wave we may hold a parcel for a few days, and will write to you if we do.',
    ].join('\n\n'),
  },
  // It shares its customers, and so its tax rates.
  taxes: [],
  standardPrice: 995,
  expressTable: '3:18.00,8:26.00,30:42.00',
  freeFrom: 12000,
  pickUpAt: 'The nursery gate, 880 Glasshouse Road, Oakland, CA\nEvery day, 9 am to 5 pm',
  bankDetails: 'Sprigwell Nursery, Inc.\nRouting number 000000000\nAccount 0077 3041 5208',
  lowOrderFee: { under: 3500, fee: 350 },
};
