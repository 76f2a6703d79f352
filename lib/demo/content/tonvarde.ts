import { recordLogo } from '@/lib/demo/drawing/logos';
import { hiFi } from '@/lib/demo/ranges/hi-fi';
import { article, type DemoContent, plainTerms, privacyPage } from './demo-content';

export const tonvardeContent: DemoContent = {
  logo: recordLogo('#ff8a3d'),
  sections: [
    { kind: 'new' },
    { kind: 'categories' },
    {
      kind: 'story',
      title: 'Screws, not glue',
      body: 'Everything we sell opens with ordinary tools, and we keep its parts for ten years. For the first five, the repair is on us.',
      pictured: [hiFi.valveAmp],
      button: { kind: 'page', target: 'repairs', label: 'How repairs work' },
    },
    { kind: 'specials', count: 4 },
    { kind: 'best-selling', count: 4 },
    { kind: 'manufacturers', count: 6 },
  ],
  pages: [
    {
      slug: 'about',
      title: 'About Tonvarde',
      body: article('Tonvarde is a repair bench in Leipzig that grew a shop.', {
        'Chosen by ear':
          'We play the same ten records through everything that we are offered. About one thing in eight stays.',
        'The listening room':
          'Röhrenweg 12, Wednesday to Saturday from 12:00 to 19:00. Bring a record that you know by heart.',
      }),
    },
    {
      slug: 'repairs',
      title: 'Repairs',
      body: article('Your invoice is a five-year warranty, for parts, work and carriage both ways.', {
        'Tell us what you hear':
          '<a href="/contact">Write to us</a> with your order number. Half of all faults turn out to be a cable.',
        'Send it in': 'We email you a label. Most repairs leave the bench within ten working days.',
        'After five years': 'You get a fixed price before we start, or the part and its diagram if you like to solder.',
      }),
    },
    {
      slug: 'terms',
      title: 'Terms of sale',
      body: plainTerms({
        'The seller': 'Tonvarde Audio GmbH, Röhrenweg 12, 04229 Leipzig. Prices include VAT.',
        'Back-orders': 'What is not in stock is marked as such, and you can cancel until it is sent.',
        'Thirty days to listen': 'Send anything back within 30 days, in its box, and we refund it in full.',
        Warranty: 'Five years from the date of the invoice, beside your rights under the law.',
      }),
    },
    privacyPage('Tonvarde Audio GmbH'),
  ],
  header: [{ kind: 'built-in', target: 'products' }, { kind: 'categories' }, { kind: 'built-in', target: 'specials' }],
  footer: [
    {
      kind: 'heading',
      target: 'shop',
      children: [{ kind: 'categories' }, { kind: 'built-in', target: 'manufacturers' }],
    },
    {
      kind: 'heading',
      target: 'service',
      children: ['account', 'cart', 'search', 'contact', 'membership'].map((target) => ({ kind: 'built-in', target })),
    },
    {
      kind: 'heading',
      target: 'information',
      children: ['about', 'repairs', 'terms', 'privacy'].map((target) => ({ kind: 'page', target })),
    },
  ],
  messages: [
    {
      name: 'Jannik Roos',
      email: 'jannik.roos@example.com',
      message: 'Could I hear the valve amplifier with my own speakers on Saturday? They are rated at 86 dB.',
    },
  ],
};
