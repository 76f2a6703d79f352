import dmSans from '@fontsource-variable/dm-sans/files/dm-sans-latin-wght-normal.woff2';
import fraunces from '@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2';
import inter from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2';
import spaceGrotesk from '@fontsource-variable/space-grotesk/files/space-grotesk-latin-wght-normal.woff2';
import type { ReactNode } from 'react';
import { preload } from 'react-dom';
import type { Theme } from '@/lib/engine/tenancy/theme';

const LATIN =
  'U+0-FF,U+131,U+152-153,U+2BB-2BC,U+2C6,U+2DA,U+2DC,U+304,U+308,U+329,U+2000-206F,U+20AC,U+2122,U+2191,U+2193,U+2212,U+2215,U+FEFF,U+FFFD';

const faces: Record<Theme['bodyFont'], { family: string; weights: string; url: string }> = {
  inter: { family: 'Inter Variable', weights: '100 900', url: inter },
  'dm-sans': { family: 'DM Sans Variable', weights: '100 1000', url: dmSans },
  fraunces: { family: 'Fraunces Variable', weights: '100 900', url: fraunces },
  'space-grotesk': { family: 'Space Grotesk Variable', weights: '300 700', url: spaceGrotesk },
};

/**
 * The Latin faces. A font that is swapped in late moves the text around it. So a storefront asks for its two at once,
 * and a page for which they come too late keeps the system's. Elsewhere any of the four may be needed at any time.
 */
export function Fonts({ theme, isStorefront }: { theme: Theme; isStorefront: boolean }): ReactNode {
  const needed = isStorefront ? [...new Set([faces[theme.bodyFont], faces[theme.headingFont]])] : Object.values(faces);
  if (isStorefront) for (const { url } of needed) preload(url, { as: 'font', type: 'font/woff2', crossOrigin: '' });
  const display = isStorefront ? 'optional' : 'swap';
  const rules = needed.map(
    ({ family, weights, url }) =>
      `@font-face{font-family:${family};font-weight:${weights};font-display:${display};src:url(${url});unicode-range:${LATIN}}`,
  );
  return <style>{rules.join('')}</style>;
}
