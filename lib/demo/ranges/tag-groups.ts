import type { DemoProduct } from '@/lib/demo/demo-types';
import { garden } from './garden';
import { hiFi } from './hi-fi';
import { houseplants } from './houseplants';
import { kitchen } from './kitchen';
import { living } from './living';
import { personalAudio } from './personal-audio';
import { table } from './table';

/** By name: the groups, their tags, and the products that have each. */
export type DemoTagGroups = Record<string, Record<string, DemoProduct[]>>;

const { dutchOven, saucepan, skillet, boards, mills, mortar, crock, jars, oilBottle } = kitchen;
const { mug, cup, teapot, pitcher, servingBowl, nestingBowls, cakeStand, kettle, mokaPot, pourOver } = table;
const { lamp, candle, candlesticks, clock, stool, cushion, basket, budVases, moonVase, flutedVase } = living;
const { flowerpots, planter, stand, wateringCan, mister, handTools } = garden;
const { monstera, fig, rubberPlant, pilea, calathea, snakePlant, zzPlant } = houseplants;
const { palm, fern, pothos, cactus, aloe, lemonTree } = houseplants;
const { bookshelf, tower, subwoofer, portable, turntable, valveAmp, amplifier, radio } = hiFi;
const { headphones, openBack, earbuds, player, microphone, synthesizer, drumMachine } = personalAudio;

const tableware = [mug, cup, teapot, pitcher, servingBowl, nestingBowls, cakeStand];

const homeAndGarden: DemoTagGroups = {
  Material: {
    Ceramic: [...tableware, crock, jars, lamp, budVases, moonVase, flutedVase, flowerpots, planter, stand],
    Wood: [boards, mills, clock, stool, stand],
    'Cast iron': [dutchOven, skillet],
    'Copper and brass': [saucepan, candlesticks],
    'Steel and aluminum': [kettle, mokaPot, wateringCan, handTools],
    Glass: [oilBottle, pourOver, mister],
    Stone: [mortar],
    'Natural fiber': [cushion, basket],
  },
  'Works with': {
    Dishwasher: [crock, mug, cup, pitcher, nestingBowls],
    Microwave: [mug, nestingBowls],
    Oven: [dutchOven, skillet, servingBowl],
    Induction: [dutchOven, skillet, kettle],
  },
  'A gift for': {
    'A new home': [dutchOven, boards, candle, clock, budVases, pilea, snakePlant, planter],
    'A wedding': [saucepan, servingBowl, cakeStand, candlesticks, moonVase, lemonTree],
    'A host': [oilBottle, mills, candle, teapot, pourOver, mister],
  },
  Light: {
    'Low light': [snakePlant, zzPlant, palm, pothos],
    'Medium light': [rubberPlant, calathea, snakePlant, zzPlant, palm, fern, pothos],
    'Bright light': [monstera, fig, rubberPlant, pilea, snakePlant, palm, pothos, aloe],
    'Full sun': [cactus, aloe, lemonTree],
  },
  Watering: {
    'Keep moist': [calathea, fern],
    'About weekly': [monstera, fig, rubberPlant, pilea, palm, pothos, lemonTree],
    'Every few weeks': [snakePlant, zzPlant, cactus, aloe],
  },
  'Good to know': {
    'Safe for pets': [pilea, calathea, palm, fern],
    'Hard to kill': [snakePlant, zzPlant, pothos, aloe, cactus],
    'Low light': [snakePlant, zzPlant, palm, pothos],
  },
};

const audio: DemoTagGroups = {
  Connection: {
    Wireless: [headphones, earbuds, portable, radio],
    Cable: [headphones, openBack, bookshelf, tower, subwoofer, valveAmp, amplifier, turntable, player],
    USB: [amplifier, microphone, synthesizer, drumMachine, player],
    Phono: [turntable, amplifier],
  },
  'Made for': {
    'The living room': [bookshelf, tower, subwoofer, turntable, valveAmp, amplifier, openBack],
    'The desk': [bookshelf, radio, openBack, microphone],
    Travel: [headphones, earbuds, portable, player, drumMachine],
    'Making music': [microphone, synthesizer, drumMachine, openBack],
  },
  Features: {
    Wireless: [headphones, earbuds, portable, radio],
    'Runs on a battery': [headphones, earbuds, portable, radio, player, drumMachine],
    'Water resistant': [earbuds, portable],
    'Noise cancelling': [headphones],
  },
};

/** By the slug of the store that makes them, for its whole catalogue. */
export const tagGroupsMadeBy: Record<string, DemoTagGroups> = { oakum: homeAndGarden, tonvarde: audio };

/** By the slugs of store, category and group. */
export const groupsOfCategories: Record<string, Record<string, string[]>> = {
  oakum: { kitchen: ['material', 'works-with'], living: ['material', 'a-gift-for'] },
  sprigwell: { plants: ['light', 'watering', 'good-to-know'], 'pots-and-vases': ['material', 'a-gift-for'] },
  tonvarde: { headphones: ['features', 'made-for'], 'hi-fi': ['connection'] },
};
