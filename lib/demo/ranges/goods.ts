import type { DemoProduct } from '@/lib/demo/demo-types';
import { type Figure, row, scaled } from '@/lib/demo/drawing/figure';
import { booklet } from '@/lib/demo/drawing/objects/booklet';
import { casing, glaze } from './colours';
import { hiFi } from './hi-fi';
import { table } from './table';

export interface DemoFile {
  /** A PDF is made from the text, and a .txt is the text. */
  name: string;
  /** Each a heading and its paragraph. */
  sections: [string, string][];
  days?: number;
  maxDownloads?: number;
  isInline?: boolean;
}

/** A bundle, or a product that is only files. */
export interface DemoGoods extends Pick<DemoProduct, 'name' | 'manufacturer' | 'model' | 'story' | 'price'> {
  category: string;
  shipping: 'free' | 'none';
  draw(): Figure;
  /** Each with its quantity, and its first variant unless a colour is named. */
  parts?: { name: string; quantity: number; colour?: string }[];
  files?: DemoFile[];
}

export const coffeeGuide: DemoGoods = {
  name: 'The Slow Coffee Guide',
  manufacturer: 'Brewlark',
  model: 'BL-G1',
  story:
    'How we make pour-over in the shop, from the grind to the last drop, with a card of ratios to keep by the kettle.',
  price: 600,
  category: 'Coffee & Tea',
  shipping: 'none',
  draw: () => booklet(glaze.ink, table.pourOver.draw(glaze.rust)),
  files: [
    {
      name: 'The Slow Coffee Guide.pdf',
      days: 365,
      maxDownloads: 5,
      sections: [
        [
          'Grind',
          'Grind just before you brew, about as coarse as sea salt. Sour coffee wants a finer grind, and bitter coffee a coarser one.',
        ],
        [
          'Bloom',
          'Rinse the filter, add the coffee and wet it with twice its weight of water. Wait forty seconds while the carbon dioxide escapes.',
        ],
        [
          'Pour',
          'Pour in slow spirals from the middle outwards, keeping off the paper. The drawdown should end after about three minutes.',
        ],
        [
          'Descale',
          'Once a month, boil a spoonful of citric acid in the kettle to lift the limescale, and rinse twice.',
        ],
      ],
    },
    {
      name: 'Brewing ratios.txt',
      isInline: true,
      sections: [
        ['One cup', '15 g of coffee and 250 g of water at 200 °F.'],
        ['Two cups', '30 g of coffee and 500 g of water, ground one step coarser.'],
        ['Iced', '30 g of coffee and 300 g of water, brewed straight onto 200 g of ice.'],
      ],
    },
  ],
};

const coffeeSet: DemoGoods = {
  name: 'Slow Morning Coffee Bundle',
  manufacturer: 'Brewlark',
  model: 'BL-SET2',
  story:
    'Our pour-over set, two stoneware mugs in the same rust glaze, and the guide that we wrote for them. Coffee for two, in one box.',
  price: 9400,
  category: 'Coffee & Tea',
  shipping: 'free',
  draw() {
    const mug = scaled(table.mug.draw(glaze.rust), 0.8);
    return row([mug, table.pourOver.draw(glaze.rust), mug]);
  },
  parts: [
    { name: table.pourOver.name, quantity: 1 },
    { name: table.mug.name, quantity: 2, colour: 'Rust' },
    { name: coffeeGuide.name, quantity: 1 },
  ],
};

const vinylSystem: DemoGoods = {
  name: 'Spur Vinyl System',
  manufacturer: 'Ostrel Instruments',
  model: 'OS-SYS1',
  story: 'Turntable, amplifier and speakers, chosen to go together and finished in walnut and silver. Add a record.',
  price: 189900,
  category: 'Hi-Fi',
  shipping: 'free',
  draw() {
    const amplifier = hiFi.amplifier.draw(casing.silver);
    const turntable = hiFi.turntable.draw(casing.walnut);
    return row([hiFi.bookshelf.draw(casing.walnut), scaled(turntable, 0.8), scaled(amplifier, 0.7)], -60);
  },
  parts: [
    { name: hiFi.turntable.name, quantity: 1, colour: 'Walnut' },
    { name: hiFi.amplifier.name, quantity: 1, colour: 'Silver' },
    { name: hiFi.bookshelf.name, quantity: 1, colour: 'Walnut' },
  ],
  files: [
    {
      name: 'Setting up your system.pdf',
      isInline: true,
      sections: [
        [
          'Level the turntable',
          'Stand it on something heavy, away from the speakers, and turn the feet until a spirit level on the platter is centred.',
        ],
        [
          'Balance the tonearm',
          'Turn the counterweight until the arm floats, then dial in 1.8 grams of tracking force and the same anti-skating.',
        ],
        [
          'Place the speakers',
          'Make an even triangle with your seat, with the tweeters at ear height and half a metre from the wall.',
        ],
      ],
    },
  ],
};

/** By store, each after its parts. */
export const demoGoods: Record<string, DemoGoods[]> = { oakum: [coffeeGuide, coffeeSet], tonvarde: [vinylSystem] };
