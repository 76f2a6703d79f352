import type { DemoProduct } from '@/lib/demo/demo-types';
import { WALNUT } from '@/lib/demo/drawing/materials';
import {
  boards,
  dutchOven,
  mortar,
  pepperMills,
  saucepan,
  skillet,
  utensilCrock,
} from '@/lib/demo/drawing/objects/cookware';
import { oilBottle, storageJars } from '@/lib/demo/drawing/objects/tableware';
import { glaze } from './colours';

export const kitchen = {
  dutchOven: {
    name: 'Enameled Dutch Oven',
    manufacturer: 'Corvane Foundry',
    model: 'CF-55',
    story:
      'Braise on Sunday, bake bread on Monday, and hand it down in forty years. Cast iron spreads the heat evenly, and the pale enamel inside shows you just how brown the onions are.',
    facts: ['Three coats of enamel on cast iron', 'Solid brass knob, oven safe to 500°F', 'Works on every stove'],
    price: 16500,
    listPrice: 19500,
    grams: 5200,
    draw: dutchOven,
    colours: { Rust: glaze.rust, Sage: glaze.sage, Ink: glaze.ink },
    sizes: { '4 qt': 0, '5.5 qt': 3000 },
  },
  saucepan: {
    name: 'Copper Saucepan',
    manufacturer: 'Corvane Foundry',
    model: 'CF-18',
    story:
      'Copper answers the flame at once, which is the difference between a custard and scrambled eggs. It is lined with steel, so it never needs retinning.',
    facts: ['2 quarts, with lid', '2 mm copper wall', 'Riveted iron handle', 'Not for induction'],
    price: 14800,
    grams: 1700,
    draw: saucepan,
    colours: { Copper: '#c9784a' },
  },
  skillet: {
    name: 'Cast Iron Skillet',
    manufacturer: 'Corvane Foundry',
    model: 'CF-10',
    story:
      'Ground smooth, as skillets used to be, and seasoned three times with flaxseed oil. Eggs slide from the first morning, and it only gets better.',
    facts: ['A pouring lip on each side', 'Stove, oven, grill or campfire', 'Wash by hand and dry well'],
    price: 6400,
    grams: 2200,
    draw: skillet,
    colours: { Black: glaze.charcoal },
    sizes: { '10 in': 0, '12 in': 1800 },
  },
  boards: {
    name: 'Paddle Boards, Set of 2',
    manufacturer: 'Tolland Joinery',
    model: 'TJ-07',
    story:
      'A long walnut board for bread and a round oak one for cheese. Each is cut from a single plank, so there are no glue lines to open up.',
    facts: ['18 × 9 in and 9 in round', 'Finished with food-safe oil', 'Holes for hanging'],
    price: 8400,
    grams: 1900,
    draw: boards,
    colours: { Walnut: WALNUT },
    closeUp: true,
  },
  mills: {
    name: 'Salt and Pepper Mills',
    manufacturer: 'Tolland Joinery',
    model: 'TJ-12',
    story:
      'Turned from walnut and maple, so you can tell them apart without looking. The brass nut sets the grind anywhere from dust to cracked.',
    facts: ['8 in and 6.5 in tall', 'Ceramic burrs that will not rust', 'Arrive filled'],
    price: 6600,
    grams: 520,
    draw: pepperMills,
    colours: { Walnut: WALNUT },
  },
  mortar: {
    name: 'Granite Mortar and Pestle',
    manufacturer: 'Corvane Foundry',
    model: 'CF-31',
    story:
      'Seven pounds of stone that stay where you put them. The unpolished bowl grips peppercorns and turns basil to pesto in a couple of minutes.',
    facts: ['Holds 2 cups', 'Carved from one block', 'Rinse with water only'],
    price: 4400,
    grams: 3100,
    draw: mortar,
    colours: { Granite: '#9a9894' },
    soldOut: true,
  },
  crock: {
    name: 'Utensil Crock with Tools',
    manufacturer: 'Harrowby Pottery',
    model: 'HP-152',
    story:
      'Keeps the three things you always need next to the stove, with room for a dozen more. The weighted base will not tip, however you load it.',
    facts: ['7 in tall', 'Oak spoon, walnut turner and steel whisk', 'Crock is dishwasher safe'],
    price: 5200,
    grams: 1350,
    draw: utensilCrock,
    colours: { Oat: glaze.oat },
  },
  jars: {
    name: 'Fluted Canisters, Set of 2',
    manufacturer: 'Atelier Vessane',
    model: 'AV-40',
    story:
      'Coffee in the tall one, sugar in the short one. A silicone ring under each oak lid keeps out the air, and the stoneware keeps out the light.',
    facts: ['48 oz and 26 oz', 'Airtight oak lids', 'Wide enough for a scoop'],
    price: 5900,
    grams: 1650,
    draw: storageJars,
    colours: { Sage: glaze.sage, Rust: glaze.rust },
  },
  oilBottle: {
    name: 'Olive Oil Cruet',
    manufacturer: 'Atelier Vessane',
    model: 'AV-44',
    story:
      'Good oil keeps longer in the dark. This cruet shields it from the light and pours a thin, even ribbon, with none running down the side.',
    facts: ['Holds 17 oz', 'Steel spout with a cork stopper', 'Hand-painted sprig'],
    price: 3400,
    grams: 480,
    draw: oilBottle,
    colours: { Olive: '#7f8a4c' },
  },
} satisfies Record<string, DemoProduct>;
