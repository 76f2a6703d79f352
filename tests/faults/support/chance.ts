import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export const SEED = Number(process.env.FAULTS_SEED || 1);
if (!Number.isSafeInteger(SEED)) throw new Error('FAULTS_SEED must be a whole number.');

/** Whatever runs side by side takes a `fork`, so that its choices do not depend on who came first. */
export function chanceFrom(seed) {
  const generator = xoroshiro128plus(seed);
  generator.jump();
  const below = (count) => uniformInt(generator, 0, count - 1);
  return {
    below,
    fraction: () => below(1000) / 1000,
    oneIn: (count) => below(count) === 0,
    pick: (items) => items[below(items.length)],
    shuffled(items) {
      const left = [...items];
      return items.map(() => left.splice(below(left.length), 1)[0]);
    },
    fork: () => chanceFrom(below(2 ** 31)),
  };
}
