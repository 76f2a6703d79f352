import { Font } from '@react-pdf/renderer';
import { processWide } from '@/lib/platform/process-wide';

export const FONT_FAMILY = 'Noto Sans';

const FACES = { 400: '400Regular', 600: '600SemiBold' };
const LONGEST_WHOLE_WORD = 22;

function fileOf(face: string): string {
  // A bundler rewrites a `require.resolve` that it can see, and what it then gives is no path.
  const { resolve } = process.getBuiltinModule('node:module').createRequire(import.meta.url);
  return resolve(`@expo-google-fonts/noto-sans/${face}/NotoSans_${face}.ttf`);
}

/** Names and codes are never hyphenated. The empty pieces let an overlong one break without gaining a hyphen. */
function piecesOf(word: string): string[] {
  if (word.length <= LONGEST_WHOLE_WORD) return [word];
  return (word.match(/(?:\P{M}\p{M}*){1,6}|\p{M}+/gu) ?? []).flatMap((piece) => [piece, '']);
}

/** Gives the characters that every face can draw. */
async function register(): Promise<Set<number>> {
  const fonts = Object.entries(FACES).map(([weight, face]) => ({ src: fileOf(face), fontWeight: Number(weight) }));
  Font.register({ family: FONT_FAMILY, fonts });
  Font.registerHyphenationCallback(piecesOf);
  const faces = fonts.map(({ fontWeight }) => Font.getFont({ fontFamily: FONT_FAMILY, fontWeight }));
  await Promise.all(faces.map((face) => face.load()));
  const known = (faces[0]?.data?.characterSet ?? []).filter((point) =>
    faces.every(({ data }) => data?.hasGlyphForCodePoint(point)),
  );
  return new Set(known);
}

/** Loads the fonts, and gives what makes a text printable in them. Any other script would come out as wrong letters. */
export async function loadFonts(): Promise<(text: string) => string> {
  const known = await processWide('pdf-fonts', register);
  return (text) =>
    text
      .normalize()
      .replace(/[^\S\n\u00a0]/g, ' ')
      .replace(/[\p{Cf}\p{Variation_Selector}]/gu, '')
      .replace(/[^\n -~]/gu, (character) => (known.has(character.codePointAt(0) ?? 0) ? character : '\ufffd'));
}
