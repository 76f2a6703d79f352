import type { DemoStore } from '@/lib/demo/demo-types';
import { row, scaled } from '@/lib/demo/drawing/figure';
import { bookshelfSpeaker } from '@/lib/demo/drawing/objects/hi-fi';
import { europeanCustomers, europeanGuests } from '@/lib/demo/people';
import { casing } from '@/lib/demo/ranges/colours';
import { hiFi } from '@/lib/demo/ranges/hi-fi';
import { personalAudio } from '@/lib/demo/ranges/personal-audio';
import { tonvardeTrade } from '@/lib/demo/trading/tonvarde';

const { amplifier, bookshelf, portable, radio, subwoofer, tower, turntable, valveAmp } = hiFi;
const { drumMachine, earbuds, headphones, microphone, openBack, player, synthesizer } = personalAudio;

export const tonvarde: DemoStore = {
  slug: 'tonvarde',
  name: 'Tonvarde Audio',
  currency: 'EUR',
  country: 'DE',
  timeZone: 'Europe/Berlin',
  pricesIncludeTax: true,
  headline: 'Hear the whole record',
  tagline: 'Speakers, turntables and headphones, chosen by ear and built to be repaired.',
  theme: {
    layout: 'studio',
    background: '#111214',
    surface: '#1c1e22',
    text: '#f2f0eb',
    accent: '#ff8a3d',
    onAccent: '#17110c',
    headingFont: 'space-grotesk',
    bodyFont: 'inter',
    corners: 'square',
  },
  bannerFraming: 'coverBanner',
  studio: { light: 'stage', bannerWall: '#191a1e', walls: ['#22242a', '#282421', '#1f262a'] },
  banner: () =>
    row(
      [
        scaled(valveAmp.draw(casing.graphite), 0.8),
        scaled(bookshelfSpeaker(casing.walnut), 1.5),
        scaled(headphones.draw(casing.bone), 0.62),
      ],
      -50,
    ),
  trade: tonvardeTrade,
  categories: [
    {
      name: 'Headphones',
      description: 'For the commute, the armchair and everywhere between.',
      pictured: [headphones, earbuds],
      products: [headphones, openBack, earbuds, player],
    },
    {
      name: 'Speakers',
      description: 'From the kitchen shelf to the listening room.',
      pictured: [tower, subwoofer],
      children: [
        {
          name: 'Loudspeakers',
          description: 'Matched pairs, and the bass to go under them.',
          pictured: [bookshelf, subwoofer],
          products: [bookshelf, tower, subwoofer],
        },
        {
          name: 'Portable & Radio',
          description: 'Good sound that you can pick up and carry.',
          pictured: [radio, portable],
          products: [portable, radio],
        },
      ],
    },
    {
      name: 'Hi-Fi',
      description: 'Turntables and amplifiers, set up and tested before they ship.',
      pictured: [turntable],
      products: [turntable, valveAmp, amplifier],
    },
    {
      name: 'Studio',
      description: 'For making records of your own.',
      pictured: [synthesizer, microphone],
      products: [microphone, synthesizer, drumMachine],
    },
  ],
  borrowed: new Map(),
  newest: [turntable, headphones, valveAmp, bookshelf, portable, synthesizer, radio, microphone],
  customers: europeanCustomers,
  guests: europeanGuests,
  orderCount: 28,
};
