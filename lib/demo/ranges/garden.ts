import type { DemoProduct } from '@/lib/demo/demo-types';
import { OAK } from '@/lib/demo/drawing/materials';
import {
  flowerpot,
  footedPlanter,
  handTools,
  mister,
  plantStand,
  wateringCan,
} from '@/lib/demo/drawing/objects/garden';
import { glaze } from './colours';

export const garden = {
  flowerpots: {
    name: 'Terracotta Pots, Set of 2',
    manufacturer: 'Harrowby Pottery',
    model: 'HP-210',
    story:
      'Unglazed clay breathes, which makes it hard to overwater anything planted in it. Over time it takes on a soft, chalky bloom.',
    facts: ['8 in and 5 in across', 'Drainage holes and saucers', 'Frost resistant'],
    price: 2800,
    grams: 2400,
    draw: flowerpot,
    colours: { Terracotta: glaze.terracotta },
  },
  planter: {
    name: 'Footed Planter',
    manufacturer: 'Atelier Vessane',
    model: 'AV-52',
    story:
      'A fluted bowl on a foot that lifts off to become the saucer. Water drains out of sight and your shelf stays dry.',
    facts: ['Fits a 6 in nursery pot', 'Glazed stoneware', 'Hidden drip tray'],
    price: 4400,
    grams: 1800,
    draw: footedPlanter,
    colours: { Blush: glaze.blush, Forest: glaze.forest },
  },
  stand: {
    name: 'Planter with Walnut Stand',
    manufacturer: 'Tolland Joinery',
    model: 'TJ-70',
    story:
      'Raises a floor plant into the light and out of the way of the vacuum. Turn the stand over for a lower stance.',
    facts: ['22 in tall', 'Fits a 10 in nursery pot', 'Slots together without tools'],
    price: 9200,
    grams: 5600,
    draw: plantStand,
    colours: { Chalk: glaze.chalk },
  },
  wateringCan: {
    name: 'Long-Reach Watering Can',
    manufacturer: 'Pellam Tool Works',
    model: 'PT-15',
    story:
      'Balanced whether it is full or nearly empty, with a spout that reaches the back of the shelf. The brass rose makes rain fine enough for seedlings.',
    facts: ['Holds half a gallon', 'Powder-coated steel', 'Removable brass rose'],
    price: 4600,
    grams: 720,
    draw: wateringCan,
    colours: { Forest: glaze.forest, Ochre: glaze.ochre },
  },
  mister: {
    name: 'Glass Plant Mister',
    manufacturer: 'Pellam Tool Works',
    model: 'PT-04',
    story:
      'One press of the brass pump gives ferns and calatheas the fog they miss. It is pretty enough to leave out, which is how you remember to use it.',
    facts: ['Holds 10 oz', 'Ribbed glass', 'Best with filtered water'],
    price: 2200,
    grams: 310,
    draw: mister,
    colours: { Teal: '#5fa39a', Amber: '#d6963f' },
  },
  handTools: {
    name: 'Trowel and Fork Set',
    manufacturer: 'Pellam Tool Works',
    model: 'PT-22',
    story:
      'Forged in one piece from neck to tip, so they will not bend in heavy clay. The ash handles are shaped to fill the palm.',
    facts: ['Polished stainless steel', 'Brass ferrules', 'Guaranteed for ten years'],
    price: 3800,
    listPrice: 4600,
    grams: 560,
    draw: handTools,
    colours: { Ash: OAK },
  },
} satisfies Record<string, DemoProduct>;
