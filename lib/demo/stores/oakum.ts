import type { DemoProduct, DemoStore } from '@/lib/demo/demo-types';
import { row, scaled } from '@/lib/demo/drawing/figure';
import { americanCustomers, americanGuests } from '@/lib/demo/people';
import { glaze } from '@/lib/demo/ranges/colours';
import { garden } from '@/lib/demo/ranges/garden';
import { houseplants } from '@/lib/demo/ranges/houseplants';
import { kitchen } from '@/lib/demo/ranges/kitchen';
import { living } from '@/lib/demo/ranges/living';
import { table } from '@/lib/demo/ranges/table';
import { oakumTrade } from '@/lib/demo/trading/oakum';

export const oakum: DemoStore = {
  slug: 'oakum',
  name: 'Oakum & Ochre',
  currency: 'USD',
  country: 'US',
  timeZone: 'America/New_York',
  pricesIncludeTax: false,
  headline: 'Good things for the everyday table',
  tagline: 'Stoneware, cast iron and oak from small workshops, made to be used daily and kept for years.',
  theme: {
    layout: 'atelier',
    background: '#fbf7f0',
    surface: '#f2e9db',
    text: '#2e231b',
    accent: '#9c4424',
    onAccent: '#fffaf3',
    headingFont: 'fraunces',
    bodyFont: 'dm-sans',
    corners: 'soft',
  },
  bannerFraming: 'centeredBanner',
  studio: { light: 'window', bannerWall: '#e6cfb2', walls: ['#ebdac3', '#ead2c0', '#e2dcc8'] },
  banner: () =>
    row(
      [
        scaled(table.servingBowl.draw(glaze.chalk), 0.75),
        scaled(table.pitcher.draw(glaze.ochre), 1.1),
        scaled(living.moonVase.draw(glaze.ink), 1.25),
        scaled(table.teapot.draw(glaze.rust), 0.85),
        scaled(table.mug.draw(glaze.chalk), 0.6),
      ],
      -135,
    ),
  trade: oakumTrade,
  categories: [
    {
      name: 'Kitchen',
      description: 'Pots, pans and tools that get better with every meal.',
      pictured: [kitchen.crock, kitchen.dutchOven, kitchen.oilBottle],
      children: [
        {
          name: 'Cookware',
          description: 'Cast iron and copper, for a lifetime on the stove.',
          pictured: [kitchen.skillet, kitchen.dutchOven],
          products: [kitchen.dutchOven, kitchen.saucepan, kitchen.skillet],
        },
        {
          name: 'Tools & Storage',
          description: 'The things that deserve their place on the counter.',
          pictured: [kitchen.mills, kitchen.boards, kitchen.mortar],
          products: [kitchen.boards, kitchen.mills, kitchen.mortar, kitchen.crock, kitchen.jars, kitchen.oilBottle],
        },
      ],
    },
    {
      name: 'Tableware',
      description: 'Hand-glazed stoneware for weeknights and feast days.',
      pictured: [table.pitcher, table.servingBowl],
      products: [table.mug, table.cup, table.pitcher, table.servingBowl, table.nestingBowls, table.cakeStand],
    },
    {
      name: 'Coffee & Tea',
      description: 'For the best ten minutes of the morning.',
      pictured: [table.mug, table.pourOver, table.kettle],
      products: [table.teapot, table.kettle, table.mokaPot, table.pourOver, table.mug, table.cup],
    },
    {
      name: 'Living',
      description: 'Warm light, natural fibers and somewhere to put the flowers.',
      pictured: [living.cushion, living.lamp, living.clock],
      children: [
        {
          name: 'Lighting & Candles',
          description: 'Turn off the big light.',
          pictured: [living.candlesticks, living.lamp, living.candle],
          products: [living.lamp, living.candle, living.candlesticks],
        },
        {
          name: 'Vases & Greenery',
          description: 'For one stem, a whole branch, or something with roots.',
          pictured: [living.flutedVase, living.moonVase, garden.planter],
          products: [living.budVases, living.moonVase, living.flutedVase, garden.planter, houseplants.lemonTree],
        },
        {
          name: 'Accents',
          description: 'Small pieces that finish a room.',
          pictured: [living.stool, living.basket],
          products: [living.clock, living.stool, living.cushion, living.basket],
        },
      ],
    },
  ],
  borrowed: new Map<DemoProduct, number>([
    [garden.planter, 400],
    [houseplants.lemonTree, 0],
  ]),
  newest: [
    kitchen.dutchOven,
    living.moonVase,
    table.pitcher,
    living.lamp,
    table.servingBowl,
    table.pourOver,
    kitchen.boards,
    table.teapot,
    living.budVases,
    table.cakeStand,
    table.mug,
    living.basket,
  ],
  customers: americanCustomers,
  guests: americanGuests,
  orderCount: 56,
};
