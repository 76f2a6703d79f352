import { colord, extend } from 'colord';
import a11y from 'colord/plugins/a11y';
import type { ColourToken, Palette } from './palette';

extend([a11y]);

/** How much of the text's colour is in `--color-muted`, in `base.css`. The rest is the page's. */
const MUTED_SHARE = 0.7;
const STEPS = 100;

/** WCAG 2.2 at level AA: 4.5 for text, and 3 for icons and the focus ring. `mendBy` is in order of preference. */
const pairs = [
  { name: 'textOnPage', ink: 'text', ground: 'background', needs: 4.5, mendBy: ['text', 'background'] },
  { name: 'mutedOnPage', ink: 'muted', ground: 'background', needs: 4.5, mendBy: ['text', 'background'] },
  { name: 'textOnPanels', ink: 'text', ground: 'surface', needs: 4.5, mendBy: ['surface'] },
  { name: 'mutedOnPanels', ink: 'muted', ground: 'surface', needs: 4.5, mendBy: ['surface'] },
  { name: 'accentOnPage', ink: 'accent', ground: 'background', needs: 3, mendBy: ['accent'] },
  { name: 'textOnAccent', ink: 'onAccent', ground: 'accent', needs: 4.5, mendBy: ['onAccent'] },
] as const;

export interface Contrast {
  pair: (typeof pairs)[number]['name'];
  ink: string;
  ground: string;
  ratio: number;
  needs: number;
  passes: boolean;
  /** The colour to change first. */
  token: ColourToken;
}

function blend(from: string, to: string, share: number): string {
  const [start, end] = [colord(from).toRgb(), colord(to).toRgb()];
  const channel = (name: 'r' | 'g' | 'b'): number => start[name] + (end[name] - start[name]) * share;
  return colord({ r: channel('r'), g: channel('g'), b: channel('b') }).toHex();
}

/** Every pair of colours that the storefront puts one on the other. */
export function contrastsOf(palette: Palette): Contrast[] {
  const colours = { ...palette, muted: blend(palette.background, palette.text, MUTED_SHARE) };
  return pairs.map(({ name, ink, ground, needs, mendBy: [token] }) => {
    const ratio = colord(colours[ink]).contrast(colours[ground]);
    return { pair: name, ink: colours[ink], ground: colours[ground], ratio, needs, passes: ratio >= needs, token };
  });
}

/** The nearest palette in which every pair passes. Pairs are mended in turn, each without undoing an earlier one. */
export function readablePalette(palette: Palette): Palette {
  return pairs.reduce<Palette>((mended, { mendBy }, at) => mendedUpTo(at, mended, mendBy), palette);
}

function mendedUpTo(last: number, palette: Palette, tokens: readonly ColourToken[]): Palette {
  for (const tried of shadesOf(palette, tokens)) {
    if (contrastsOf(tried).every(({ passes }, at) => passes || at > last)) return tried;
  }
  // Only text and page can be so alike that neither has a shade that will do.
  return { ...palette, text: '#000000', background: '#ffffff' };
}

/** From the smallest change to the largest. A panel in the page's own colour always passes, so it can go that way too. */
function* shadesOf(palette: Palette, tokens: readonly ColourToken[]): Generator<Palette> {
  for (const token of tokens) {
    const ends = ['#000000', '#ffffff', ...(token === 'surface' ? [palette.background] : [])];
    for (let step = 0; step <= STEPS; step += 1) {
      for (const end of ends) yield { ...palette, [token]: blend(palette[token], end, step / STEPS) };
    }
  }
}
