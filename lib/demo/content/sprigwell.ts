import { sprigLogo } from '@/lib/demo/drawing/logos';
import { garden } from '@/lib/demo/ranges/garden';
import { houseplants } from '@/lib/demo/ranges/houseplants';
import { article, type DemoContent, privacyPage } from './demo-content';

const { aloe, calathea, pothos, snakePlant, zzPlant } = houseplants;

export const sprigwellContent: DemoContent = {
  logo: sprigLogo('#1c7343', '#eaf4e6'),
  sections: [
    { kind: 'categories' },
    { kind: 'chosen', title: 'Start with one of these', products: [snakePlant, zzPlant, pothos, aloe] },
    {
      kind: 'story',
      title: 'Most plants die of kindness',
      body: 'Water less than you think, give more light than you think, and leave it in its pot for a year. The rest fits on one page.',
      pictured: [garden.wateringCan, calathea, garden.mister],
      button: { kind: 'page', target: 'care-guide', label: 'Read the care guide' },
    },
    { kind: 'specials', count: 4 },
    { kind: 'new', title: 'Just potted' },
    { kind: 'best-selling', count: 4 },
  ],
  pages: [
    {
      slug: 'about',
      title: 'About the nursery',
      body: article('Sprigwell is two glasshouses and a potting shed in Oakland, California.', {
        'Grown, not hurried':
          'Our plants spend their last month in ordinary indoor light, so that your living room is no shock to them.',
        'Packed to travel': 'Each one is watered, staked and boxed in paper on the morning that it leaves.',
        'Visit us':
          'The gate at 880 Glasshouse Road is open every day from 9 to 5. Bring a sick leaf and we will take a look.',
      }),
    },
    {
      slug: 'care-guide',
      title: 'Care guide',
      body: article('Four habits keep almost any houseplant going.', {
        Water:
          'Push a finger into the soil. If it is dry to the second knuckle, soak the pot and let it drain. If not, wait.',
        Light: 'If you can read there at noon without a lamp, most plants can live there. Cacti want the windowsill.',
        Food: 'Once a month from spring to fall, at half the strength on the bottle. Nothing in winter.',
        Repotting: 'When roots come out of the bottom, go up one size, and no more.',
      }),
    },
    // Its text is the one that checkout asks for.
    { slug: 'terms', title: 'Terms of sale' },
    privacyPage('Sprigwell Nursery, Inc.'),
  ],
  header: [
    { kind: 'built-in', target: 'products' },
    { kind: 'categories' },
    { kind: 'built-in', target: 'best-sellers' },
    { kind: 'built-in', target: 'specials' },
    { kind: 'page', target: 'care-guide' },
  ],
  messages: [
    {
      name: 'Noor Haddad',
      email: 'noor.haddad@example.com',
      message: 'The lowest leaves of my fig have gone yellow since I moved it. Is that the light or the water?',
    },
  ],
};
