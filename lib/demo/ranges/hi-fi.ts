import type { DemoProduct } from '@/lib/demo/demo-types';
import {
  amplifier,
  bookshelfPair,
  portableSpeaker,
  radio,
  subwoofer,
  towerPair,
  turntable,
  valveAmplifier,
} from '@/lib/demo/drawing/objects/hi-fi';
import { casing } from './colours';

export const hiFi = {
  bookshelf: {
    name: 'Kern 5 Bookshelf Speakers',
    manufacturer: 'Aldervik Akustik',
    model: 'K5',
    story:
      'A compact two-way pair that disappears and leaves the band in the room. The port faces forward, so they can stand close to a wall without booming.',
    facts: ['130 mm copper-anodized woofer', '48 Hz to 24 kHz', '87 dB, 6 ohms', 'Sold as a pair'],
    price: 64900,
    grams: 13600,
    draw: bookshelfPair,
    colours: { Walnut: casing.walnut, Bone: casing.bone },
    colourOption: 'Finish',
  },
  tower: {
    name: 'Kern 9 Floorstanding Speakers',
    manufacturer: 'Aldervik Akustik',
    model: 'K9',
    story:
      'Three woofers in a cabinet no wider than a paperback is long. They have the scale for an orchestra and the manners for a single voice at midnight.',
    facts: ['Three 150 mm paper cones', '32 Hz to 28 kHz', '98 cm tall', 'Sold as a pair'],
    price: 189000,
    grams: 41000,
    draw: towerPair,
    colours: { Walnut: casing.walnut },
  },
  subwoofer: {
    name: 'Grund 10 Subwoofer',
    manufacturer: 'Aldervik Akustik',
    model: 'G10',
    story:
      'A sealed box that adds the bottom octave and nothing else. It measures your room in half a minute and tames the corners by itself.',
    facts: ['250 mm long-throw driver', '300 W amplifier', 'Down to 24 Hz'],
    price: 54900,
    grams: 14800,
    draw: subwoofer,
    colours: { Graphite: casing.graphite },
  },
  portable: {
    name: 'Rund Portable Speaker',
    manufacturer: 'Nyhalm',
    model: 'R2',
    story:
      'Sound in every direction from something the size of a flask. It survives rain, sand and being dropped in the lake, and two will pair for stereo.',
    facts: ['20 hours on a charge', 'Waterproof to IP67', 'Replaceable battery'],
    price: 12900,
    listPrice: 15900,
    grams: 680,
    draw: portableSpeaker,
    colours: { Signal: casing.signal, Graphite: casing.graphite },
  },
  turntable: {
    name: 'Spur One Turntable',
    manufacturer: 'Ostrel Instruments',
    model: 'S1',
    story:
      'A heavy platter, a quiet belt and an arm that we set up before it ships. Ten minutes after the box arrives, you will be listening to side A.',
    facts: ['33 and 45 rpm, switched electronically', 'Moving-magnet cartridge fitted', 'Switchable phono stage'],
    price: 59900,
    grams: 6200,
    draw: turntable,
    colours: { Walnut: casing.walnut, Bone: casing.bone },
    colourOption: 'Finish',
  },
  valveAmp: {
    name: 'Glut 84 Tube Amplifier',
    manufacturer: 'Ostrel Instruments',
    model: 'G84',
    story:
      'Four EL84 tubes, wired by hand, for the warmth and depth that keep people up past their bedtime. It biases itself, so a new tube simply plugs in.',
    facts: ['2 × 15 W, class AB', 'Three line inputs', 'Hand-wound transformers'],
    price: 124000,
    grams: 11500,
    draw: valveAmplifier,
    colours: { Graphite: casing.graphite },
    closeUp: true,
  },
  amplifier: {
    name: 'Pegel 80 Integrated Amplifier',
    manufacturer: 'Ostrel Instruments',
    model: 'P80',
    story:
      'Enough current for difficult speakers, inputs for everything you own, and two real meters that you will watch more than you expect to.',
    facts: ['2 × 80 W into 8 ohms', 'Phono, optical and USB inputs', 'Headphone output'],
    price: 89900,
    grams: 9400,
    draw: amplifier,
    colours: { Silver: casing.silver, Graphite: casing.graphite },
    colourOption: 'Finish',
  },
  radio: {
    name: 'Welle Table Radio',
    manufacturer: 'Nyhalm',
    model: 'W1',
    story:
      'One dial for the station and one for the volume. The wooden case gives voices a fullness that no phone can, though it will play from yours too.',
    facts: ['FM, DAB+ and wireless audio', '76 mm full-range driver', 'Mains or 12-hour battery'],
    price: 19900,
    grams: 1900,
    draw: radio,
    colours: { Walnut: casing.walnut },
  },
} satisfies Record<string, DemoProduct>;
