import { randomUUID } from 'node:crypto';
import { type Reduction, reducedPrice } from '@/lib/engine/catalog/prices/unit-price';
import type { SpecialDraft, VariantDraft } from './drafts';
import { instantOf } from './moments';
import type { Planner } from './plan-products';
import type { StoredSpecial } from './stored';

export type Special = Omit<StoredSpecial, 'storeId'>;

/** Neither a special nor removed ones: the file's is stored already. */
export interface SpecialChange {
  special?: Special;
  /** The one that it takes the place of. */
  before?: Special;
  removed: Special[];
}

interface Terms extends Reduction {
  startsAt: Date | null;
  endsAt: Date | null;
}

/** A variant, or without an id all of a product's, at their highest price. */
interface Priced {
  id: string | null;
  productId: string;
  price: number | null;
}

/** Undefined where the file has no special for the variant, and takes none away. */
export function mergeSpecial(
  { row, special }: Pick<VariantDraft, 'row' | 'special'>,
  variant: Priced,
  stored: StoredSpecial[],
  planner: Planner,
): SpecialChange | undefined {
  if (special === undefined) return undefined;
  const { now } = planner.context;
  const terms = special && termsOf(special, row, planner);
  const covering = stored.filter(({ variantId }) => !variantId || variantId === variant.id);
  if (terms && covering.some((each) => hasTerms(each, terms, variant, now))) return { removed: [] };

  const open = covering.filter(({ variantId, endsAt }) => variantId === variant.id && !(endsAt && endsAt <= now));
  const fault = terms && faultOf(terms, variant, now);
  if (fault) planner.notes.warnOnce(row, fault);
  if (!terms || fault) return open.length > 0 ? { removed: open } : undefined;

  const [before] = open;
  const begun = before && before.startsAt < now ? before.startsAt : now;
  const own = { id: before?.id ?? randomUUID(), productId: variant.productId, variantId: variant.id };
  return { special: { ...own, ...terms, startsAt: terms.startsAt ?? begun }, before, removed: [] };
}

function termsOf(
  { price, percentOff, startsAt, endsAt }: SpecialDraft,
  row: number,
  { context, notes }: Planner,
): Terms | undefined {
  const { timeZone } = context.store;
  const start = startsAt ? instantOf(startsAt, timeZone, 'start') : null;
  const end = endsAt ? instantOf(endsAt, timeZone, 'end') : null;
  if (start !== undefined && end !== undefined)
    return { price: price ?? null, percentOff: percentOff ?? null, startsAt: start, endsAt: end };
  return void notes.error(row, 'badSpecialDate', { value: String(start === undefined ? startsAt : endsAt) });
}

/** A file gives no fractions of a second. */
const secondOf = (instant: Date | null): number | null => instant && Math.floor(instant.getTime() / 1000);

function hasTerms(
  stored: Special,
  { price, percentOff, startsAt, endsAt }: Terms,
  variant: Priced,
  now: Date,
): boolean {
  return (
    (percentOff
      ? Number(stored.percentOff) === Number(percentOff)
      : reducedPrice(variant.price ?? 0, stored) === price) &&
    secondOf(stored.endsAt) === secondOf(endsAt) &&
    (startsAt ? secondOf(stored.startsAt) === secondOf(startsAt) : stored.startsAt <= now)
  );
}

function faultOf(
  { price, startsAt, endsAt }: Terms,
  variant: Priced,
  now: Date,
): 'specialNotLower' | 'specialOver' | 'specialBackwards' | undefined {
  if (variant.price === null || (price !== null && price >= variant.price)) return 'specialNotLower';
  if (endsAt && endsAt <= (startsAt ?? now)) return startsAt ? 'specialBackwards' : 'specialOver';
  return undefined;
}
