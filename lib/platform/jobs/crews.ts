import type { Database } from '@/lib/platform/db/scopes';
import type { Operation } from '@/lib/platform/operations/define';

/** A mail that waits for its server holds a slot and little else, and each store's mail takes one slot at most. */
const SLOTS = { mail: 6, long: 3, other: 3 };
/** It serves one store, and a mall can have many such databases. */
const SLOTS_OF_AN_OWN_DATABASE = 2;

/** The transactions that a worker's jobs hold at once, with room for their progress and for scheduled runs. */
export const MOST_TRANSACTIONS = SLOTS.mail + SLOTS.long + SLOTS.other + 6;

/** Some slots of a worker, and the operations that they are kept for. */
export interface Crew {
  operations: Operation[];
  slots: number;
}

export function crewsFor(operations: Operation[], database: Database): Crew[] {
  if (database) return [{ operations, slots: SLOTS_OF_AN_OWN_DATABASE }];
  return Object.entries(SLOTS)
    .map(([name, slots]) => ({ slots, operations: operations.filter(({ crew = 'other' }) => crew === name) }))
    .filter((crew) => crew.operations.length > 0);
}
