import { sumOf } from '@/lib/platform/money/amounts';
import type { Gift } from './gift-rows';

type Unit = Pick<Gift, 'kind' | 'value' | 'takenBack' | 'spent' | 'voidedAt'>;

/** A card can be taken back cent by cent, and a certificate only whole. */
export const worthOf = ({ kind, value }: Unit): number => (kind === 'card' ? value : 1);

const unusedOf = (unit: Unit): number => worthOf(unit) - unit.takenBack - unit.spent;

/**
 * What each unit of a line has had taken back once the line's comes to `target`. Void units go first, then those with
 * most left, and spent value last. Giving back runs the other way.
 */
export function shareBack<Each extends Unit>(units: Each[], target: number): Map<Each, number> {
  const shares = new Map(units.map((unit) => [unit, unit.takenBack]));
  const inTurn = units
    .toReversed()
    .sort((a, b) => Number(b.voidedAt !== null) - Number(a.voidedAt !== null) || unusedOf(b) - unusedOf(a));
  let open = target - sumOf([...shares.values()]);

  function move(some: Each[], limitOf: (unit: Each) => number): void {
    for (const unit of some) {
      const share = shares.get(unit) ?? 0;
      const room = limitOf(unit) - share;
      const step = open > 0 ? Math.min(open, Math.max(0, room)) : Math.max(open, Math.min(0, room));
      shares.set(unit, share + step);
      open -= step;
    }
  }

  const unspent = (unit: Each): number => Math.max(0, worthOf(unit) - unit.spent);
  if (open > 0) for (const limitOf of [unspent, worthOf]) move(inTurn, limitOf);
  else for (const limitOf of [unspent, () => 0]) move(inTurn.toReversed(), limitOf);
  return shares;
}
