import { iso31662 } from 'iso-3166/2.js';

const plain = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

/** The ISO 3166-2 code, less its country, of a region typed as `FL`, `US-FL` or `Florida`. */
export function regionCode(country: string, typed: string | null | undefined): string | undefined {
  if (!typed) return undefined;
  const regions = iso31662.filter(({ code }) => code.startsWith(`${country}-`));
  const wanted = plain(typed);
  const region =
    regions.find(({ code }) => plain(code.slice(3)) === wanted) ??
    regions.find(({ code, name }) => plain(code) === wanted || plain(name) === wanted);
  return region?.code.slice(3);
}
