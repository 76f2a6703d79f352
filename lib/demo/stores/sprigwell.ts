import type { DemoProduct, DemoStore } from '@/lib/demo/demo-types';
import { row, scaled } from '@/lib/demo/drawing/figure';
import { americanCustomers, americanGuests } from '@/lib/demo/people';
import { glaze } from '@/lib/demo/ranges/colours';
import { garden } from '@/lib/demo/ranges/garden';
import { houseplants } from '@/lib/demo/ranges/houseplants';
import { living } from '@/lib/demo/ranges/living';
import { table } from '@/lib/demo/ranges/table';
import { sprigwellTrade } from '@/lib/demo/trading/sprigwell';

import { oakum } from './oakum';

const {
  aloe,
  cactus,
  calathea,
  fern,
  fig,
  lemonTree,
  monstera,
  palm,
  pilea,
  pothos,
  rubberPlant,
  snakePlant,
  zzPlant,
} = houseplants;

export const sprigwell: DemoStore = {
  slug: 'sprigwell',
  name: 'Sprigwell',
  currency: 'USD',
  country: 'US',
  timeZone: 'America/Los_Angeles',
  pricesIncludeTax: false,
  sharesWith: oakum.slug,
  headline: 'Make room for something green',
  tagline: 'Healthy, happy houseplants, potted by hand and delivered with everything you need to keep them that way.',
  theme: {
    layout: 'market',
    background: '#fbfdf9',
    surface: '#eaf4e6',
    text: '#14301f',
    accent: '#1c7343',
    onAccent: '#ffffff',
    headingFont: 'dm-sans',
    bodyFont: 'dm-sans',
    corners: 'round',
  },
  bannerFraming: 'centeredBanner',
  studio: { light: 'sun', bannerWall: '#cfe7cd', walls: ['#d3e8d0', '#f6e0d2', '#f3ebc8', '#d0e7e2'] },
  banner: () =>
    row(
      [
        scaled(pilea.draw(glaze.blush), 0.8),
        snakePlant.draw(glaze.ochre),
        scaled(monstera.draw(glaze.chalk), 1.5),
        scaled(cactus.draw(glaze.terracotta), 0.85),
        scaled(aloe.draw(glaze.chalk), 0.75),
      ],
      -130,
    ),
  trade: sprigwellTrade,
  categories: [
    {
      name: 'Plants',
      description: 'Grown slowly, potted by hand and packed to arrive without a bent leaf.',
      pictured: [snakePlant, monstera, pilea],
      children: [
        {
          name: 'Easy Care',
          description: 'Hard to kill, easy to love.',
          pictured: [snakePlant, zzPlant, aloe],
          products: [snakePlant, zzPlant, pothos, aloe, cactus, rubberPlant],
        },
        {
          name: 'Statement Plants',
          description: 'Big leaves for empty corners.',
          pictured: [fig, monstera, lemonTree],
          products: [monstera, fig, palm, lemonTree, rubberPlant],
        },
        {
          name: 'Pet Friendly',
          description: 'No harm done if somebody takes a bite.',
          pictured: [calathea, palm, pilea],
          products: [pilea, calathea, fern, palm],
        },
      ],
    },
    {
      name: 'Pots & Vases',
      description: 'A good home for roots and stems.',
      pictured: [garden.planter, garden.stand, living.flutedVase],
      children: [
        {
          name: 'Planters',
          description: 'Clay, stoneware and seagrass, in sizes that fit nursery pots.',
          pictured: [garden.flowerpots, garden.planter],
          products: [garden.flowerpots, garden.planter, garden.stand, living.basket, living.stool],
        },
        {
          name: 'Vases',
          description: 'For cuttings, prunings and market flowers.',
          pictured: [living.budVases, living.moonVase],
          products: [living.budVases, living.moonVase, living.flutedVase, table.pitcher],
        },
      ],
    },
    {
      name: 'Plant Care',
      description: 'A few good tools are all it takes.',
      pictured: [garden.wateringCan, garden.mister],
      products: [garden.wateringCan, garden.mister, garden.handTools],
    },
  ],
  borrowed: new Map<DemoProduct, number>([
    [living.moonVase, -900],
    [living.budVases, -400],
    [living.flutedVase, 0],
    [living.basket, -600],
    [living.stool, 0],
    [table.pitcher, 0],
  ]),
  newest: [
    monstera,
    lemonTree,
    pilea,
    snakePlant,
    garden.wateringCan,
    calathea,
    cactus,
    fern,
    palm,
    garden.mister,
    rubberPlant,
    pothos,
  ],
  customers: americanCustomers,
  guests: americanGuests,
  orderCount: 42,
};
