export interface DemoMaker {
  description: string;
  /** Of its logo. */
  colour: string;
  /** A path, drawn as a line in a square of 100. */
  mark: string;
}

const circle = (x: number, y: number, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

export const makers: Record<string, DemoMaker> = {
  'Corvane Foundry': {
    description: 'Iron, copper and stone, worked into pans that are handed down rather than replaced.',
    colour: '#3d3a38',
    mark: 'M24 38h52q-4 12-18 13v9l8 8H34l8-8v-9q-12-2-18-13z',
  },
  'Tolland Joinery': {
    description: 'A small workshop that turns oak and walnut offcuts into things for every day.',
    colour: '#7a5232',
    mark: 'M27 29h46v42H27zM27 54h16l-5-13h24l-5 13h16',
  },
  'Harrowby Pottery': {
    description: 'Sturdy stoneware and terracotta, thrown and glazed in small batches.',
    colour: '#a8502f',
    mark: 'M40 27h20c-6 12 12 16 10 30-1 8-6 12-10 16H40c-4-4-9-8-10-16-2-14 16-18 10-30zM32 54h36',
  },
  'Atelier Vessane': {
    description: 'Vases, bowls and jars with quiet shapes. Every flute is carved by hand.',
    colour: '#6c7a6a',
    mark: 'M30 72V47a20 20 0 0 1 40 0v25zM43 72V44M57 72V44',
  },
  Brewlark: {
    description: 'Kettles and brewers for people who think that ten minutes is the right time for a coffee.',
    colour: '#b9822b',
    mark: 'M30 46h34v9a17 17 0 0 1-34 0zM64 49h4a6 6 0 0 1 0 12h-5M41 37q-3-5 0-10M53 37q-3-5 0-10',
  },
  'Lumen & Larch': {
    description: 'Lamps, candles and brass, for the hours after the big light goes off.',
    colour: '#2f4a52',
    mark: 'M50 24c12 14 15 20 15 28a15 15 0 0 1-30 0c0-8 3-14 15-28zM50 54v22',
  },
  'Weftmoor Mill': {
    description: 'Cloth and basketry in natural fibers, woven on slow looms.',
    colour: '#56627f',
    mark: 'M28 38h44M28 50h44M28 62h44M38 28v44M50 28v44M62 28v44',
  },
  'Pellam Tool Works': {
    description: 'Steel and brass tools for the potting bench, guaranteed to outlast the plants.',
    colour: '#44584a',
    mark: 'M36 46h28v10q0 12-14 20-14-8-14-20zM50 58V25M42 25h16',
  },
  'Dewhollow Nursery': {
    description: 'Leafy houseplants, raised without peat and hardened for ordinary rooms.',
    colour: '#2f6b46',
    mark: 'M33 67c-6-26 14-40 38-38 2 24-12 44-38 38zM27 73l30-30',
  },
  'Sunledge Growers': {
    description: 'Cacti, succulents and citrus for the brightest windowsill in the house.',
    colour: '#c9822a',
    mark: 'M24 64h52M35 64a15 15 0 0 1 30 0M50 39v-9M32 46l-6-6M68 46l6-6',
  },
  'Aldervik Akustik': {
    description: 'Loudspeakers and headphones in solid wood, measured in the lab and finished by ear.',
    colour: '#7b4a2d',
    mark: circle(50, 50, 23) + circle(50, 50, 9),
  },
  Nyhalm: {
    description: 'Wireless sound that goes where you do, with batteries that last and can be replaced.',
    colour: '#2d6a78',
    mark: 'M28 46v8M39 37v26M50 28v44M61 37v26M72 46v8',
  },
  'Ostrel Instruments': {
    description: 'Turntables, amplifiers and players, built like laboratory equipment.',
    colour: '#8a3a32',
    mark: 'M26 56a26 26 0 0 1 48 0M50 68l12-32',
  },
  'Veltrau Studio': {
    description: 'Microphones and instruments with one knob for each job.',
    colour: '#55478a',
    mark: 'M24 62l17-26v26l18-26v26l17-26',
  },
};
