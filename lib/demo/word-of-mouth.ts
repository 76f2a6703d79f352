import type { DemoProduct } from './demo-types';
import { garden } from './ranges/garden';
import { hiFi } from './ranges/hi-fi';
import { houseplants } from './ranges/houseplants';
import { kitchen } from './ranges/kitchen';
import { living } from './ranges/living';
import { personalAudio } from './ranges/personal-audio';
import { table } from './ranges/table';

export type DemoReview = [product: DemoProduct, rating: number, title: string, text: string, reply?: string];

/** By store. Those that wait have not been moderated yet. */
export const demoReviews: Record<string, { approved: DemoReview[]; waiting: DemoReview[] }> = {
  oakum: {
    approved: [
      [
        kitchen.dutchOven,
        5,
        'Bread every Sunday since',
        'The lid seals well enough for a proper crust, and burnt-on stew lifts off after a soak. It lives on the stove because I like looking at it.',
      ],
      [
        kitchen.dutchOven,
        4,
        'Lovely, and heavy',
        'Cooks evenly and the color is just as pictured. Full of soup it takes both hands and some planning.',
      ],
      [
        kitchen.dutchOven,
        5,
        'Replaced three other pots',
        'Braises, beans, frying. Nothing has stained the inside so far.',
      ],
      [
        kitchen.dutchOven,
        3,
        'Small chip on the rim',
        'Mine came with a chip the size of a lentil under the lid. It cooks beautifully all the same.',
        'We are sorry about that. A new lid is on its way to you, and there is no need to send the old one back.',
      ],
      [
        kitchen.dutchOven,
        5,
        'A wedding present, twice',
        'Bought one for my sister, used it at her place, and ordered my own that night.',
      ],
      [
        kitchen.skillet,
        5,
        'Eggs slide after a week',
        'Smoother than the one I grew up with. A few rounds of bacon and it was nonstick.',
      ],
      [
        table.mug,
        5,
        'The one everybody reaches for',
        'The handle fits three fingers and coffee stays warm. No two of our four are quite alike.',
      ],
      [table.mug, 4, 'Bigger than I expected', 'Good for tea, a little much for a flat white. Fine in the dishwasher.'],
      [table.kettle, 4, 'Pours exactly where you point it', 'Slow to fill a teapot, but that is not what it is for.'],
      [
        living.moonVase,
        5,
        'Looks good empty',
        'I meant to put branches in it and never have. The glaze changes with the light.',
      ],
      [living.lamp, 5, 'Warm, even light', 'The pleats throw a soft pattern on the wall. Well packed, too.'],
    ],
    waiting: [
      [table.teapot, 4, 'No drips', 'Makes four cups and pours cleanly. I wish the strainer were a little deeper.'],
      [
        living.candle,
        2,
        'Too faint for a large room',
        'It smells wonderful in the jar, but I hardly notice it once it is lit.',
      ],
    ],
  },
  sprigwell: {
    approved: [
      [
        houseplants.monstera,
        5,
        'A new leaf in two weeks',
        'Arrived without a single torn leaf, and the soil was still damp.',
      ],
      [houseplants.monstera, 4, 'Wider than it looks', 'Healthy and glossy. Measure your corner first.'],
      [
        houseplants.snakePlant,
        5,
        'Survived my vacation',
        'Three weeks without water in a dim hallway, and it did not notice.',
      ],
      [
        houseplants.fig,
        3,
        'Sulked at first',
        'It dropped four leaves in the first week, then settled by the east window.',
        'Figs dislike moving house. Leave it where it is now, and water once the top inch of soil is dry.',
      ],
      [living.moonVase, 4, 'Narrow neck', 'Beautiful with a single stem. A whole bunch will not fit.'],
      [garden.wateringCan, 5, 'Reaches the top shelf', 'No more standing on a chair, and no more water on the books.'],
    ],
    waiting: [[houseplants.pothos, 5, 'Already trailing', 'Fuller than any I have seen at the garden center.']],
  },
  tonvarde: {
    approved: [
      [
        hiFi.turntable,
        5,
        'Ten minutes, as promised',
        'Belt on, counterweight to the mark, done. Quiet passages are properly silent.',
      ],
      [hiFi.turntable, 4, 'Sounds better than its price', 'Speed is steady, even on piano. The lid marks easily.'],
      [
        hiFi.turntable,
        5,
        'Brought my records out of the cellar',
        'The built-in phono stage is good enough that I have not bought another.',
      ],
      [
        hiFi.bookshelf,
        5,
        'They disappear',
        'Voices hang in the middle of the room. Give them some space from the wall.',
      ],
      [
        personalAudio.headphones,
        4,
        'Quiet on the train',
        'I charge them once a week. They get warm after a few hours.',
      ],
      [
        personalAudio.headphones,
        3,
        'Tight with glasses',
        'Fine sound, but they press on my frames.',
        'The headband eases after a week or two. If it does not, write to us and we will send the softer pads.',
      ],
    ],
    waiting: [[hiFi.radio, 5, 'One knob, no menus', 'My father can work it, and it fills the kitchen.']],
  },
};
