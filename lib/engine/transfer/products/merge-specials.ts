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

/** A date is undefined where the file lacks its column. */
type GivenTerms = Reduction & Partial<Pick<Terms, 'startsAt' | 'endsAt'>>;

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
  const given = special && termsOf(special, row, planner);
  const covering = stored.filter(({ variantId }) => !variantId || variantId === variant.id);
  if (given && covering.some((each) => hasTerms(each, withDatesOf(each, given, now), variant, now)))
    return { removed: [] };

  const open = covering.filter((each) => each.variantId === variant.id && !hasEnded(each, now));
  const [before] = open;
  const terms = given && withDatesOf(before, given, now);
  const fault = terms && faultOf(terms, variant, now);
  if (fault) planner.notes.warnOnce(row, fault);
  if (!terms || fault) return open.length > 0 ? { removed: open } : undefined;

  const begun = before && before.startsAt < now ? before.startsAt : now;
  const own = { id: before?.id ?? randomUUID(), productId: variant.productId, variantId: variant.id };
  return { special: { ...own, ...terms, startsAt: terms.startsAt ?? begun }, before, removed: [] };
}

function termsOf(
  { price, percentOff, startsAt, endsAt }: SpecialDraft,
  row: number,
  { context, notes }: Planner,
): GivenTerms | undefined {
  const { timeZone } = context.store;
  const read = (moment: SpecialDraft['endsAt'], edge: 'start' | 'end'): Date | null | undefined =>
    moment === undefined ? undefined : moment ? instantOf(moment, timeZone, edge) : null;
  const [start, end] = [read(startsAt, 'start'), read(endsAt, 'end')];
  const unreadable = (!start && startsAt) || (!end && endsAt);
  if (unreadable) return void notes.error(row, 'badSpecialDate', { value: String(unreadable) });
  return { price: price ?? null, percentOff: percentOff ?? null, startsAt: start, endsAt: end };
}

const hasEnded = ({ endsAt }: Special, now: Date): boolean => endsAt !== null && endsAt <= now;

/** A file without dates must neither start a sale early nor let it run for ever. */
function withDatesOf(stored: Special | undefined, given: GivenTerms, now: Date): Terms {
  const open = stored && !hasEnded(stored, now) ? stored : undefined;
  const { startsAt = open && open.startsAt > now ? open.startsAt : null, endsAt = open?.endsAt ?? null } = given;
  return { ...given, startsAt, endsAt };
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
