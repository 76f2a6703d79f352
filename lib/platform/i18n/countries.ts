import { iso31661 } from 'iso-3166/1.js';
import { memoized } from '@/lib/platform/memoized';

export const countryCodes: ReadonlySet<string> = new Set(iso31661.map((country) => country.alpha2));

const namesIn = memoized((language: string) => new Intl.DisplayNames(language, { type: 'region' }));

/** Blank for the blank country of an imported order. */
export function countryName(code: string, language: string): string {
  return code && (namesIn(language).of(code) ?? code);
}

export function countryChoices(language: string): { value: string; label: string }[] {
  const names = namesIn(language);
  const { compare } = new Intl.Collator(language);
  return [...countryCodes]
    .map((code) => ({ value: code, label: names.of(code) ?? code }))
    .sort((a, b) => compare(a.label, b.label));
}
