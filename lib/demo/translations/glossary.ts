import { productGlossary } from './tonvarde-products';
import { storeGlossary } from './tonvarde-store';

export const demoLanguages = ['de', 'es'] as const;

/** By the English text. A long one may be named by how it begins. */
export type Glossary = Record<string, [de: string, es: string]>;

const LONG_TEXT = 60;
const entries = Object.entries({ ...productGlossary, ...storeGlossary });

function lookUp(english: string, place: number): string | undefined {
  const entry =
    entries.find(([known]) => known.toLowerCase() === english.toLowerCase()) ??
    entries.find(([known]) => english.length >= LONG_TEXT && known.includes(' ') && english.startsWith(known));
  return entry?.[1][place];
}

/** Undefined unless every part of the text is known. */
export function translateDemoText(english: string, language: (typeof demoLanguages)[number]): string | undefined {
  const place = demoLanguages.indexOf(language);
  const whole = (parts: (string | undefined)[], joint: string): string | undefined =>
    parts.includes(undefined) ? undefined : parts.join(joint);
  if (english.startsWith('<')) {
    const parts = english.split(/(<[^>]+>)/);
    return whole(
      parts.map((part) => (/^(<|\s*$)/.test(part) ? part : lookUp(part, place))),
      '',
    );
  }
  // A picture's text is a name and a colour.
  return (
    lookUp(english, place) ??
    whole(
      english.split(/ in |, (?=close up)/).map((part) => lookUp(part, place)),
      ', ',
    )
  );
}
