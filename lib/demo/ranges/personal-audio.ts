import type { DemoProduct } from '@/lib/demo/demo-types';
import { OAK } from '@/lib/demo/drawing/materials';
import {
  drumMachine,
  earbuds,
  headphones,
  microphone,
  musicPlayer,
  openBackHeadphones,
  synthesizer,
} from '@/lib/demo/drawing/objects/personal-audio';
import { casing } from './colours';

export const personalAudio = {
  headphones: {
    name: 'Still Wireless Headphones',
    manufacturer: 'Nyhalm',
    model: 'ST3',
    story:
      'They turn a train carriage into a listening room. The pads, headband and battery all come off with one screwdriver, so this pair can be your last for a long while.',
    facts: ['Adaptive noise cancelling', '45 hours on a charge', 'Case and cable included'],
    price: 32900,
    grams: 265,
    draw: headphones,
    colours: { Bone: casing.bone, Graphite: casing.graphite, Signal: casing.signal },
    soldOut: 'Signal',
  },
  openBack: {
    name: 'Offen Reference Headphones',
    manufacturer: 'Aldervik Akustik',
    model: 'O2',
    story:
      'Open backs let the music spread well beyond your ears. They are made for a quiet room, a good chair and records that you thought you knew.',
    facts: ['50 mm drivers, 120 ohms', 'Solid wood cups', 'Detachable 2.5 m cable'],
    price: 49900,
    grams: 340,
    draw: openBackHeadphones,
    colours: { Walnut: casing.walnut, Ash: OAK },
    colourOption: 'Wood',
  },
  earbuds: {
    name: 'Klein True Wireless Earbuds',
    manufacturer: 'Nyhalm',
    model: 'KL2',
    story:
      'Under five grams each, with a natural sound that does not tire you. Three microphones a side keep your voice clear on a windy street.',
    facts: ['8 hours, and 24 more in the case', 'Four sizes of tip', 'Sweat and rain resistant'],
    price: 14900,
    listPrice: 17900,
    grams: 52,
    draw: earbuds,
    colours: { Bone: casing.bone, Graphite: casing.graphite },
  },
  player: {
    name: 'Lauf Music Player',
    manufacturer: 'Ostrel Instruments',
    model: 'L1',
    story:
      'Your whole collection, lossless, on something that cannot show you a notification. It has the power to drive full-size headphones properly.',
    facts: ['Up to 32-bit, 384 kHz', '3.5 mm and balanced outputs', '22 hours on a charge'],
    price: 37900,
    grams: 180,
    draw: musicPlayer,
    colours: { Silver: casing.silver },
    sizes: { '128 GB': 0, '512 GB': 9000 },
  },
  microphone: {
    name: 'Stimme Condenser Microphone',
    manufacturer: 'Veltrau Studio',
    model: 'V47',
    story:
      'A large capsule that flatters speech and song alike. Use USB today and XLR when you have a desk to plug it into.',
    facts: ['25 mm cardioid capsule', 'Headphone output with no delay', 'Weighted stand included'],
    price: 21900,
    grams: 940,
    draw: microphone,
    closeUp: true,
    colours: { Graphite: casing.graphite },
  },
  synthesizer: {
    name: 'Strom 25 Analog Synthesizer',
    manufacturer: 'Veltrau Studio',
    model: 'S25',
    story:
      'Two oscillators, a ladder filter and a knob for everything. There are no menus, so the sound you hear is always the one you see.',
    facts: ['25 full-size keys', '64-step sequencer', 'MIDI, USB and CV'],
    price: 52900,
    grams: 3300,
    draw: synthesizer,
    colours: { Graphite: casing.graphite },
    closeUp: true,
  },
  drumMachine: {
    name: 'Takt 16 Drum Machine',
    manufacturer: 'Veltrau Studio',
    model: 'T16',
    story: 'Sample anything, slice it across sixteen pads, and have a beat going before the kettle boils.',
    facts: ['Pressure-sensitive pads', 'Built-in microphone', '6 hours on a charge'],
    price: 34900,
    grams: 1100,
    draw: drumMachine,
    colours: { Bone: casing.bone },
    draft: true,
  },
} satisfies Record<string, DemoProduct>;
