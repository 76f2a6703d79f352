import { createHash } from 'node:crypto';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

export interface Chance {
  between(least: number, most: number): number;
  percent(likelihood: number): boolean;
  pick<T>(choices: T[]): T;
}

/** The same choices for the same subject, whatever else is being seeded at the time. */
export function chanceFor(subject: string): Chance {
  const generator = mersenne(createHash('sha256').update(subject).digest().readInt32BE());
  const between = (least: number, most: number): number => uniformInt(generator, least, most);
  return {
    between,
    percent: (likelihood) => between(1, 100) <= likelihood,
    pick: <T>(choices: T[]): T => choices[between(0, choices.length - 1)] as T,
  };
}
