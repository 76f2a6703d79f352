import slugify from '@sindresorhus/slugify';

/** `Category 07` gives `category-07`. A name in a script without a Latin spelling keeps its own letters. */
export function slugFrom(name: string): string {
  const ownLetters = name.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const slug = slugify(name, { decamelize: false }) || ownLetters.join('-');
  return [...slug].slice(0, 120).join('');
}
