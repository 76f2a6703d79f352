import { labelGlossary } from './tonvarde-labels';
import { pageGlossary } from './tonvarde-pages';
import { productGlossary } from './tonvarde-products';
import { storeGlossary } from './tonvarde-store';

export const demoLanguages = ['de', 'es'] as const;

/** By the English text. A sentence may be named by its first four words or more. */
export type Glossary = Record<string, [de: string, es: string]>;

const entries = Object.entries({ ...productGlossary, ...labelGlossary, ...storeGlossary, ...pageGlossary });

/** Tags, line breaks, and what joins the items of a list or a picture's name and colour. */
const JOINTS = [/(<[^>]+>|\n+)/, /(, | in )/];

function lookUp(english: string, place: number): string | undefined {
  const entry =
    entries.find(([known]) => known.toLowerCase() === english.toLowerCase()) ??
    entries.find(([known]) => known.split(' ').length >= 4 && english.startsWith(known) && english.endsWith('.'));
  return entry?.[1][place];
}

/** Undefined unless every part of the text is known. */
export function translateDemoText(english: string, language: (typeof demoLanguages)[number]): string | undefined {
  const whole = JOINTS[0]?.test(english) ? undefined : lookUp(english, demoLanguages.indexOf(language));
  const joint = JOINTS.find((pattern) => pattern.test(english));
  if (whole || !joint) return whole;
  const parts = english
    .split(joint)
    .map((part, at) => (at % 2 === 1 || !part ? part.replace(' in ', ', ') : translateDemoText(part, language)));
  return parts.includes(undefined) ? undefined : parts.join('');
}
