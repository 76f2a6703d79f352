import type { SQL } from 'drizzle-orm';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { StoreContext } from '@/lib/platform/operations/define';
import { dayAt } from '@/lib/platform/time/wall-clock';
import { type BasketFacts, type CartAtHand, readFacts, type Shopper, shopperOf } from './facts';
import { leavesOf } from './grammar';
import { matchesFacts } from './match-facts';
import { matchesInSql } from './match-in-sql';
import { NOBODY, type Purpose, type Rule, toRule } from './rules';
import { segments } from './schema';
import { readStoredSegments, readTagsOf } from './stored-segments';

export type { BasketFacts };

/** By id. */
async function readRules(context: StoreContext, ids: string[], purpose?: Purpose): Promise<Map<string, Rule>> {
  if (ids.length === 0) return new Map();
  const stored = await readStoredSegments(context, isAnyOf(segments.id, ids));
  const tags = await readTagsOf(context, stored);
  return new Map(stored.map(({ id, expression, slots }) => [id, toRule(expression, slots, tags, purpose)]));
}

/** Which of these segments a shopper is in, at the context's time. */
export async function segmentsOf(
  context: StoreContext,
  shopper: Shopper,
  segmentIds: string[],
  { purpose, ...cart }: CartAtHand & { purpose?: Purpose } = {},
): Promise<Set<string>> {
  const rules = [...(await readRules(context, segmentIds, purpose))];
  const tags = rules.flatMap(([, rule]) => leavesOf(rule).map(({ tag }) => tag));
  const known = {
    facts: await readFacts(context, shopper, tags, cart),
    today: dayAt(context.now, context.store.timeZone),
    isGuest: shopper.customerId === null,
  };
  return new Set(rules.flatMap(([id, rule]) => (matchesFacts(rule, known) ? id : [])));
}

/** Which of these segments the context's shopper is in, at the context's time. */
export function segmentsOfShopper(
  context: StoreContext,
  segmentIds: string[],
  basket?: BasketFacts,
  purpose?: Purpose,
): Promise<Set<string>> {
  return segmentsOf(context, shopperOf(context), segmentIds, { basket, purpose });
}

/** A condition over `customers`. Nobody is in a segment that is not there. */
export async function isInSegment(context: StoreContext, segmentId: string): Promise<SQL> {
  return matchesInSql(context, (await readRules(context, [segmentId])).get(segmentId) ?? NOBODY);
}
