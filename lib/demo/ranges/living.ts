import type { DemoProduct } from '@/lib/demo/demo-types';
import { BRASS, OAK, WALNUT } from '@/lib/demo/drawing/materials';
import { basket, candle, candlesticks, clock, cushion, stool, tableLamp } from '@/lib/demo/drawing/objects/living';
import { budVases, flutedVase, moonVase } from '@/lib/demo/drawing/objects/vases';
import { glaze } from './colours';

export const living = {
  lamp: {
    name: 'Pleated Table Lamp',
    manufacturer: 'Lumen & Larch',
    model: 'LL-204',
    story:
      'A hand-thrown base under a knife-pleated linen shade. It casts the sort of light that makes a room look its best at seven in the evening.',
    facts: ['21 in tall', 'Dimmer on a 6 ft cloth cord', 'Warm LED bulb included'],
    price: 18900,
    grams: 2800,
    draw: tableLamp,
    colours: { Sage: glaze.sage, Rust: glaze.rust },
  },
  candle: {
    name: 'Fig and Cedar Candle',
    manufacturer: 'Lumen & Larch',
    model: 'LL-011',
    story:
      'Green fig, pencil shavings and a little smoke. When the wax is gone, wash out the cup and keep it for your coffee.',
    facts: ['Burns for about 55 hours', 'Soy and beeswax', 'Cotton wick'],
    price: 3200,
    grams: 560,
    draw: candle,
    colours: { Rust: glaze.rust },
  },
  candlesticks: {
    name: 'Brass Candlesticks, Set of 3',
    manufacturer: 'Lumen & Larch',
    model: 'LL-032',
    story:
      'Three heights in solid, unlacquered brass, slim enough to talk across. Polish them for the holidays or let them darken with the years.',
    facts: ['5, 7 and 10 in tall', 'Felted bases', 'Three beeswax tapers included'],
    price: 9600,
    grams: 1250,
    draw: candlesticks,
    colours: { Brass: BRASS },
  },
  clock: {
    name: 'Mantel Clock',
    manufacturer: 'Tolland Joinery',
    model: 'TJ-40',
    story:
      'A plain face that you can read from the far side of the room. The second hand sweeps without a sound, so it is as welcome by the bed as on the shelf.',
    facts: ['7 in across', 'Brass feet', 'Runs a year on one AA battery'],
    price: 7400,
    grams: 640,
    draw: clock,
    colours: { Oak: OAK, Ink: glaze.ink },
  },
  stool: {
    name: 'Three-Legged Stool',
    manufacturer: 'Tolland Joinery',
    model: 'TJ-61',
    story:
      'A spare seat, a bedside table, a perch for a fern. Three legs stand steady on any floor, and the joints are wedged rather than screwed.',
    facts: ['18 in tall, 13 in across', 'Holds 300 lb', 'Arrives assembled'],
    price: 14500,
    grams: 3400,
    draw: stool,
    colours: { Oak: OAK, Walnut: WALNUT },
    colourOption: 'Wood',
  },
  cushion: {
    name: 'Ticking Stripe Pillow',
    manufacturer: 'Weftmoor Mill',
    model: 'WM-20',
    story:
      'Woven from heavy linen and washed until it is soft. The feather insert is cut two inches larger than the cover, so it stays plump.',
    facts: ['20 × 20 in', 'Hidden zipper', 'Machine-washable cover'],
    price: 5800,
    listPrice: 7200,
    grams: 950,
    draw: cushion,
    colours: { Ochre: glaze.ochre, Ink: glaze.ink },
  },
  basket: {
    name: 'Coiled Seagrass Basket',
    manufacturer: 'Weftmoor Mill',
    model: 'WM-48',
    story:
      'For blankets, kindling, toys, or hiding a plastic nursery pot. Each one takes a weaver most of a day to coil and stitch.',
    facts: ['14 or 18 in across', 'Seagrass and cotton cord', 'Handles woven through the wall'],
    price: 4800,
    grams: 900,
    draw: basket,
    colours: { Natural: '#cfa66b' },
    sizes: { Medium: 0, Large: 1600 },
  },
  budVases: {
    name: 'Bud Vases, Set of 3',
    manufacturer: 'Atelier Vessane',
    model: 'AV-03',
    story: 'One stem each is all they ask. Group them on a windowsill or run them down the middle of the table.',
    facts: ['3.5, 4 and 7 in tall', 'Matte outside, glazed inside', 'Stems not included'],
    price: 4600,
    grams: 780,
    draw: budVases,
    colours: { Rust: glaze.rust, Ink: glaze.ink },
  },
  moonVase: {
    name: 'Moon Vase',
    manufacturer: 'Atelier Vessane',
    model: 'AV-09',
    story:
      'Thrown as two bowls and joined at the middle, so that none is perfectly round. The narrow neck holds a few branches just where you put them.',
    facts: ['10 in tall', 'Watertight stoneware', 'Signed on the foot'],
    price: 8800,
    grams: 1900,
    draw: moonVase,
    colours: { Ink: glaze.ink, Oat: glaze.oat },
  },
  flutedVase: {
    name: 'Fluted Tulip Vase',
    manufacturer: 'Atelier Vessane',
    model: 'AV-06',
    story:
      'Tall enough to keep tulips from fainting, with a waist that gathers a grocery-store bunch into something that looks arranged.',
    facts: ['9 in tall', 'Each flute carved by hand', 'Watertight stoneware'],
    price: 5200,
    grams: 1100,
    draw: flutedVase,
    colours: { Chalk: glaze.chalk, Sage: glaze.sage },
  },
} satisfies Record<string, DemoProduct>;
