import type { z } from 'zod';
import type { DemoProduct } from '@/lib/demo/demo-types';
import type { createAttribute } from '@/lib/engine/catalog/specifications/attributes';

/** Attributes with, for each, the products' values by their names. */
export type DemoSpecifications = (z.input<typeof createAttribute.input> & {
  values: Record<DemoProduct['name'], string | number | boolean>;
})[];

const kern5 = 'Kern 5 Bookshelf Speakers';
const kern9 = 'Kern 9 Floorstanding Speakers';
const grund = 'Grund 10 Subwoofer';
const rund = 'Rund Portable Speaker';
const spur = 'Spur One Turntable';
const glut = 'Glut 84 Tube Amplifier';
const pegel = 'Pegel 80 Integrated Amplifier';
const welle = 'Welle Table Radio';
const still = 'Still Wireless Headphones';
const offen = 'Offen Reference Headphones';
const klein = 'Klein True Wireless Earbuds';
const lauf = 'Lauf Music Player';
const stimme = 'Stimme Condenser Microphone';
const strom = 'Strom 25 Analog Synthesizer';
const takt = 'Takt 16 Drum Machine';

export const audioSpecifications: DemoSpecifications = [
  {
    heading: 'Sound',
    name: 'Driver size',
    type: 'number',
    unit: 'mm',
    values: {
      [kern5]: 130,
      [kern9]: 150,
      [grund]: 250,
      [rund]: 55,
      [welle]: 76,
      [still]: 40,
      [offen]: 50,
      [klein]: 8.6,
    },
  },
  {
    heading: 'Sound',
    name: 'Lowest frequency',
    type: 'number',
    unit: 'Hz',
    values: { [kern5]: 48, [kern9]: 32, [grund]: 24, [rund]: 65, [still]: 20, [offen]: 8, [klein]: 20, [stimme]: 20 },
  },
  {
    heading: 'Sound',
    name: 'Impedance',
    type: 'number',
    unit: 'Ω',
    values: { [kern5]: 6, [kern9]: 6, [still]: 32, [offen]: 120, [klein]: 16 },
  },
  {
    heading: 'Sound',
    name: 'Output power',
    type: 'number',
    unit: 'W',
    values: { [grund]: 300, [rund]: 20, [glut]: 30, [pegel]: 160, [welle]: 7.5 },
  },
  {
    heading: 'Sound',
    name: 'Noise cancelling',
    type: 'boolean',
    values: { [still]: true, [offen]: false, [klein]: true },
  },
  {
    heading: 'Connections',
    name: 'Bluetooth',
    type: 'boolean',
    values: {
      [kern5]: false,
      [kern9]: false,
      [rund]: true,
      [glut]: false,
      [pegel]: false,
      [welle]: true,
      [still]: true,
      [offen]: false,
      [klein]: true,
      [lauf]: true,
    },
  },
  {
    heading: 'Connections',
    name: 'Sockets',
    type: 'text',
    values: {
      [grund]: 'RCA, LFE',
      [rund]: 'USB-C',
      [spur]: 'RCA',
      [glut]: '3 × RCA',
      [pegel]: 'RCA, phono, TOSLINK, USB',
      [still]: 'USB-C, 3.5 mm',
      [offen]: '6.35 mm',
      [klein]: 'USB-C',
      [lauf]: 'USB-C, 3.5 mm, 4.4 mm',
      [stimme]: 'USB-C, XLR',
      [strom]: 'MIDI, USB, CV',
      [takt]: 'MIDI, USB-C',
    },
  },
  {
    heading: 'In use',
    name: 'Battery life',
    type: 'number',
    unit: 'h',
    values: { [rund]: 20, [welle]: 12, [still]: 45, [klein]: 8, [lauf]: 22, [takt]: 6 },
  },
  {
    heading: 'In use',
    name: 'Water resistant',
    type: 'boolean',
    values: { [rund]: true, [welle]: false, [still]: false, [offen]: false, [klein]: true },
  },
  {
    heading: 'In use',
    name: 'Warranty',
    type: 'number',
    unit: 'years',
    values: {
      [kern5]: 5,
      [kern9]: 5,
      [grund]: 5,
      [rund]: 2,
      [spur]: 5,
      [glut]: 3,
      [pegel]: 5,
      [welle]: 2,
      [still]: 2,
      [offen]: 2,
      [klein]: 2,
      [lauf]: 2,
      [stimme]: 3,
      [strom]: 3,
      [takt]: 2,
    },
  },
];

const oven = 'Enameled Dutch Oven';
const saucepan = 'Copper Saucepan';
const skillet = 'Cast Iron Skillet';

export const cookwareSpecifications: DemoSpecifications = [
  {
    heading: 'Cookware',
    name: 'Material',
    type: 'text',
    values: { [oven]: 'Enameled cast iron', [saucepan]: 'Copper, lined with steel', [skillet]: 'Seasoned cast iron' },
  },
  {
    heading: 'Cookware',
    name: 'Oven safe to',
    type: 'number',
    unit: '°F',
    values: { [oven]: 500, [saucepan]: 450, [skillet]: 650 },
  },
  {
    heading: 'Cookware',
    name: 'Works on induction',
    type: 'boolean',
    values: { [oven]: true, [saucepan]: false, [skillet]: true },
  },
];

const plants: [name: string, light: string, days: number, isSafe: boolean][] = [
  ['Swiss Cheese Plant', 'Bright, indirect', 9, false],
  ['Fiddle-Leaf Fig', 'Bright', 7, false],
  ['Chinese Money Plant', 'Bright, indirect', 7, true],
  ['Pinstripe Calathea', 'Medium', 4, true],
  ['Snake Plant', 'Any', 21, false],
  ['ZZ Plant', 'Low to medium', 30, false],
  ['Kentia Palm', 'Low to bright', 10, true],
  ['Golden Pothos', 'Low to bright', 10, false],
];
const ofPlants = (at: 1 | 2 | 3): DemoSpecifications[number]['values'] =>
  Object.fromEntries(plants.map((plant) => [plant[0], plant[at]]));

export const plantSpecifications: DemoSpecifications = [
  { heading: 'Care', name: 'Light', type: 'text', values: ofPlants(1) },
  { heading: 'Care', name: 'Water every', type: 'number', unit: 'days', values: ofPlants(2) },
  { heading: 'Care', name: 'Safe for pets', type: 'boolean', values: ofPlants(3) },
];
