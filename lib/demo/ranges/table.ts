import type { DemoProduct } from '@/lib/demo/demo-types';
import { kettle, mokaPot, pourOver } from '@/lib/demo/drawing/objects/cookware';
import {
  cakeStand,
  cupAndSaucer,
  mug,
  nestingBowls,
  pitcher,
  servingBowl,
  teapot,
} from '@/lib/demo/drawing/objects/tableware';
import { glaze } from './colours';

export const table = {
  mug: {
    name: 'Everyday Stoneware Mug',
    manufacturer: 'Harrowby Pottery',
    model: 'HP-101',
    story:
      'The mug you reach past the others for. It is dipped by hand, which leaves a band of bare clay at the foot, and the handle has room for three fingers.',
    facts: ['Speckled stoneware', 'Dishwasher and microwave safe', 'No two glazes quite alike'],
    price: 2400,
    grams: 390,
    draw: mug,
    colours: { Rust: glaze.rust, Ink: glaze.ink, Oat: glaze.oat },
    sizes: { '10 oz': 0, '14 oz': 400 },
  },
  cup: {
    name: 'Cappuccino Cup and Saucer',
    manufacturer: 'Harrowby Pottery',
    model: 'HP-108',
    story:
      'Thick walls hold the heat, and the rounded well lets milk roll the way a barista wants it to. The saucer is wide enough for a spoon and a biscotti.',
    facts: ['Holds 6 oz', 'Glazed stoneware', 'Dishwasher safe'],
    price: 2800,
    grams: 420,
    draw: cupAndSaucer,
    colours: { Sage: glaze.sage, Blush: glaze.blush },
  },
  teapot: {
    name: 'Sunday Teapot',
    manufacturer: 'Harrowby Pottery',
    model: 'HP-120',
    story:
      'A round, generous pot that gives leaves room to open. Every spout is cut by hand and tested with water before it leaves the pottery, so it pours without a drip.',
    facts: ['Holds 40 oz, about four cups', 'Removable steel infuser', 'Oak knob that stays cool'],
    price: 6800,
    grams: 880,
    draw: teapot,
    colours: { Ink: glaze.ink, Sage: glaze.sage },
  },
  pitcher: {
    name: 'Farmhouse Pitcher',
    manufacturer: 'Harrowby Pottery',
    model: 'HP-131',
    story:
      'For water at dinner, lemonade on the porch, or an armful of whatever is in bloom. The full belly keeps drinks cold and the pinched lip holds back the ice.',
    facts: ['Holds 56 oz', '9.5 in tall', 'Dishwasher safe'],
    price: 5400,
    grams: 1050,
    draw: pitcher,
    colours: { Ochre: glaze.ochre, Ink: glaze.ink },
    soldOut: 'Ink',
  },
  servingBowl: {
    name: 'Fluted Serving Bowl',
    manufacturer: 'Atelier Vessane',
    model: 'AV-22',
    story:
      'Wide enough for a salad for six, and handsome enough to stay on the table afterward. The glaze pools in each flute and breaks lighter along the ridges.',
    facts: ['12 in across', 'Cream glaze inside', 'Oven safe to 425°F'],
    price: 6200,
    grams: 1400,
    draw: servingBowl,
    colours: { Ink: glaze.ink },
    closeUp: true,
  },
  nestingBowls: {
    name: 'Nesting Bowls, Set of 3',
    manufacturer: 'Harrowby Pottery',
    model: 'HP-140',
    story:
      'One for the dough, one for the eggs and one for the herbs. They are heavy enough to stay put under a whisk, and take the shelf space of a single bowl.',
    facts: ['1, 2 and 3.5 quarts', 'Rust, cream and ochre', 'Dishwasher and microwave safe'],
    price: 7200,
    listPrice: 8800,
    grams: 2900,
    draw: nestingBowls,
    colours: { Rust: glaze.rust },
  },
  cakeStand: {
    name: 'Pedestal Cake Stand',
    manufacturer: 'Atelier Vessane',
    model: 'AV-31',
    story:
      'Makes an occasion of a weekday pound cake. The plate is dead flat, so a server slides cleanly under the last slice, and the broad foot does not wobble.',
    facts: ['11 in across, 5 in tall', 'Fired in one piece', 'Cake not included, sadly'],
    price: 5800,
    grams: 1500,
    draw: cakeStand,
    colours: { Sage: glaze.sage },
  },
  kettle: {
    name: 'Gooseneck Kettle',
    manufacturer: 'Brewlark',
    model: 'BL-K9',
    story:
      'The slender spout gives a slow, steady stream exactly where you aim it. The walnut handle sets the weight over your wrist, so a three-minute pour is no effort.',
    facts: ['Holds 32 oz', 'Enameled steel', 'For gas, electric and induction'],
    price: 7900,
    grams: 760,
    draw: kettle,
    colours: { Charcoal: glaze.charcoal, Oat: glaze.oat },
  },
  mokaPot: {
    name: 'Stovetop Espresso Pot',
    manufacturer: 'Brewlark',
    model: 'BL-M3',
    story:
      'Strong, syrupy coffee in five minutes, with nothing to plug in and nothing to throw away. Take it off the heat when it starts to gurgle.',
    facts: ['Cast aluminum with a brass valve', 'Walnut handle and knob', 'Comes with a spare gasket'],
    price: 4200,
    grams: 540,
    draw: mokaPot,
    colours: { Rust: glaze.rust },
    sizes: { '3 cups': 0, '6 cups': 1200 },
  },
  pourOver: {
    name: 'Pour-Over Coffee Set',
    manufacturer: 'Brewlark',
    model: 'BL-P2',
    story:
      'A ribbed ceramic dripper, an oak collar and a glass server: all you need for a clean, bright cup. It is forgiving enough for the first brew of the day.',
    facts: ['Brews up to 20 oz', 'Heatproof glass', '40 paper filters included'],
    price: 5600,
    grams: 820,
    draw: pourOver,
    closeUp: true,
    colours: { Rust: glaze.rust },
  },
} satisfies Record<string, DemoProduct>;
