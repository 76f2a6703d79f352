import { jarLogo } from '@/lib/demo/drawing/logos';
import { kitchen } from '@/lib/demo/ranges/kitchen';
import { living } from '@/lib/demo/ranges/living';
import { table } from '@/lib/demo/ranges/table';
import { article, type DemoContent, plainTerms, privacyPage } from './demo-content';

export const oakumContent: DemoContent = {
  logo: jarLogo('#9c4424', '#dfa648'),
  sections: [
    { kind: 'categories' },
    { kind: 'new', title: 'Fresh from the kiln and the bench', count: 6 },
    {
      kind: 'story',
      title: 'Made slowly, a few miles from here',
      body: 'We buy from workshops small enough that one pair of hands sees a piece through. Glazes pool a little differently each time, and no two boards share a grain. That is the point.',
      pictured: [living.flutedVase],
      button: { kind: 'page', target: 'about', label: 'Read our story' },
    },
    {
      kind: 'chosen',
      title: 'For a slow Sunday',
      products: [table.mokaPot, table.mug, kitchen.skillet, living.candle],
    },
    { kind: 'specials', count: 4 },
    { kind: 'manufacturers', title: 'The workshops', count: 6 },
  ],
  pages: [
    {
      slug: 'about',
      title: 'Our story',
      body: article(
        'Oakum &amp; Ochre began as one shelf of seconds at the back of a pottery in Hudson, New York. People kept asking who made the bowls, and then who made the shelf.',
        {
          'What we look for':
            'Things that earn their place by being used. We cook with every pan and drink from every cup for a season before it goes on sale.',
          'Who makes it':
            'Potters, founders and woodworkers in <a href="/manufacturers">small workshops</a>. They set their own prices, and we pay when we order.',
          'Come by': 'The shop is at 214 Kiln Street, open Tuesday to Saturday from 10 to 6. The kettle is usually on.',
        },
      ),
    },
    {
      slug: 'care',
      title: 'Care and repair',
      body: article('Nearly everything we sell gets better with use, given a little attention.', {
        Stoneware: 'Safe in the dishwasher and the oven. Let a cold dish warm up with the oven, not inside a hot one.',
        'Cast iron': 'Wash it by hand, dry it on the stove, and wipe it with a drop of oil while it is warm.',
        Wood: 'Never soak it. When it looks thirsty, rub in food-safe oil and leave it overnight.',
      }),
    },
    {
      slug: 'terms',
      title: 'Terms of sale',
      body: plainTerms({
        'Your order': 'An order is binding once we have confirmed it by email. Sales tax is added at checkout.',
        'Made by hand': 'Glaze, grain and size vary a little from piece to piece, and so from the pictures.',
        Delivery:
          'We pack within two working days. If anything arrives broken, send us a picture and we will replace it.',
        Returns: 'Anything unused can come back within 30 days. Ask for a return on the page of your order.',
      }),
    },
    privacyPage('Oakum &amp; Ochre LLC'),
  ],
  header: [
    { kind: 'built-in', target: 'products' },
    { kind: 'categories' },
    { kind: 'built-in', target: 'specials' },
    {
      kind: 'page',
      target: 'about',
      children: [
        { kind: 'built-in', target: 'manufacturers', label: 'The workshops' },
        { kind: 'page', target: 'care' },
        { kind: 'built-in', target: 'contact' },
      ],
    },
  ],
  messages: [
    {
      name: 'Imogen Farrow',
      email: 'imogen.farrow@example.com',
      message:
        'Hello,\n\nI would like eight mugs in one glaze for a wedding in June. Could they come from the same firing?',
    },
    {
      name: 'Teo Marchetti',
      email: 'teo.marchetti@example.com',
      message: 'Does the Dutch oven work on an induction stove?',
    },
  ],
};
