import type { ShippedLine } from '@/lib/engine/pricing/offers';
import { sumOf } from '@/lib/platform/money/amounts';
import { shownCode } from './coupon-code';
import type { Bid, Contender } from './discounts';
import type { Candidate, CouponRow, Prospects, RuleHit } from './prospects';
import type { DecidingRule, Reason } from './reasons';
import { goodsRuleKinds, type RuleKind, shopperRuleKinds } from './rule-kinds';

export interface JudgedLine extends ShippedLine {
  variantId: string;
  productId: string;
  /** A gift certificate or card. A discount on one would be money for nothing. */
  isVoucher?: boolean;
}

/** Why a promotion leaves a line out. */
export type Omission = DecidingRule | 'voucher' | 'tooFew';

export interface Verdict {
  promotion: Candidate;
  /** The first of its coupons in the cart that is still good. */
  coupon: CouponRow | undefined;
  /** For each line, null if it is covered. */
  omissions: (Omission | null)[];
  /** Null while it is in the running, and in the end if it applies. */
  reason: Reason | null;
}

/** An exclusion comes first. Otherwise each kind of rule that includes something must include this. */
function ruleAgainst({ limitedTo }: Candidate, hits: RuleHit[], kinds: readonly RuleKind[]): DecidingRule | null {
  const isHit = (kind: RuleKind, excluded: boolean): boolean =>
    hits.some((hit) => hit.kind === kind && hit.excluded === excluded);
  const excluding = kinds.find((kind) => isHit(kind, true));
  if (excluding) return { kind: excluding, side: 'exclude' };
  const unmet = kinds.find((kind) => limitedTo.includes(kind) && !isHit(kind, false));
  return unmet ? { kind: unmet, side: 'include' } : null;
}

const unitsIn = (lines: JudgedLine[]): number => sumOf(lines.map(({ quantity }) => quantity));

function omissionsOf(promotion: Candidate, lines: JudgedLine[]): Verdict['omissions'] {
  const ruled = lines.map(({ variantId, isVoucher }): Omission | null => {
    const hits = promotion.hits.filter((hit) => hit.variantId === variantId);
    return isVoucher ? 'voucher' : ruleAgainst(promotion, hits, goodsRuleKinds);
  });
  const allowed = lines.filter((_, at) => !ruled[at]);
  return lines.map(({ productId }, at) => {
    const units = unitsIn(allowed.filter((line) => line.productId === productId));
    return ruled[at] ?? (units < promotion.minimumPerProduct ? 'tooFew' : null);
  });
}

function promotionFault({ active, startsAt, endsAt }: Candidate, now: Date): Reason | null {
  if (endsAt && endsAt <= now) return { code: 'expired', date: endsAt };
  if (!active) return { code: 'off' };
  return startsAt && startsAt > now ? { code: 'early', date: startsAt } : null;
}

function couponFault({ active, startsAt, endsAt, uses, maxUses }: CouponRow, now: Date): Reason | null {
  if (endsAt && endsAt <= now) return { code: 'couponExpired', date: endsAt };
  if (maxUses !== null && uses >= maxUses) return { code: 'usedUp' };
  if (!active) return { code: 'couponOff' };
  return startsAt && startsAt > now ? { code: 'couponEarly', date: startsAt } : null;
}

function shopperFault(promotion: Candidate, isSignedIn: boolean): Reason | null {
  const rule = ruleAgainst(promotion, promotion.hits, shopperRuleKinds);
  if (rule) return { code: rule.side === 'include' && !isSignedIn ? 'signIn' : 'notForShopper', rule };
  const { usesPerCustomer: count, usesSoFar } = promotion;
  return count !== null && usesSoFar >= count ? { code: 'usedByShopper', count } : null;
}

function basketFault(promotion: Candidate, lines: JudgedLine[], omissions: Verdict['omissions']): Reason | null {
  const { module, settings, minimumOrder, minimumQuantity, minimumPerProduct } = promotion;
  const covered = lines.filter((_, at) => !omissions[at]);
  if (covered.length === 0)
    return omissions.includes('tooFew') ? { code: 'shortOfOneProduct', count: minimumPerProduct } : { code: 'noGoods' };

  const goods = sumOf(lines.map(({ unitPrice, quantity, isVoucher }) => (isVoucher ? 0 : unitPrice * quantity)));
  if (goods < minimumOrder) return { code: 'shortOfAmount', amount: minimumOrder - goods };
  const lacking = Math.max(minimumQuantity, module.leastUnits?.(settings) ?? 0) - unitsIn(covered);
  if (lacking > 0) return { code: 'shortOfUnits', count: lacking };

  // Shipping is one price for the parcel, so no part of it can be kept for an excluded line.
  const shipsExcluded = omissions.some(
    (omission, at) => typeof omission === 'object' && omission?.side === 'exclude' && lines[at]?.shipping === 'charged',
  );
  return module.stage === 'shipping' && shipsExcluded ? { code: 'excludedShips' } : null;
}

/** Whether each promotion's conditions are met. Pure. */
export function judge({ candidates, coupons, now, isSignedIn }: Prospects, lines: JudgedLine[]): Verdict[] {
  return candidates.map((promotion) => {
    const given = coupons.filter(({ promotionId }) => promotionId === promotion.id);
    const coupon = given.find((candidate) => !couponFault(candidate, now));
    const withoutCoupon = given[0] ? couponFault(given[0], now) : ({ code: 'noCoupon' } as const);
    const omissions = omissionsOf(promotion, lines);
    const reason =
      promotionFault(promotion, now) ??
      (promotion.needsCoupon && !coupon ? withoutCoupon : null) ??
      shopperFault(promotion, isSignedIn) ??
      basketFault(promotion, lines, omissions);
    return { promotion, coupon, omissions, reason };
  });
}

export function contendersAmong(verdicts: Verdict[]): Contender[] {
  return verdicts.flatMap(({ promotion: { id, name, exclusive, module, settings }, coupon, omissions, reason }) => {
    if (reason) return [];
    const covers = omissions.flatMap((omission, at) => (omission ? [] : at));
    const code = coupon ? shownCode(coupon) : null;
    return { id, name, exclusive, module, settings, covers, code, couponId: coupon?.id ?? null };
  });
}

/** Gives those that were in the running, and lost, their reason. */
export function afterCompetition(verdicts: Verdict[], bids: Bid[]): Verdict[] {
  const rivals = bids[0]?.promotions.map(({ name }) => name);
  return verdicts.map((verdict) => {
    const bid = bids.find(({ promotions }) => promotions.some(({ id }) => id === verdict.promotion.id));
    if (verdict.reason || (bid && bid === bids[0])) return verdict;
    return { ...verdict, reason: bid ? { code: 'outdone', amount: bid.total, rivals } : { code: 'nothingOff' } };
  });
}

export interface CouponOutcome {
  code: string;
  /** The promotion's. Null for a code that the store does not know. */
  name: string | null;
  reason: Reason | null;
}

export function couponOutcomes({ codes, coupons, now }: Prospects, verdicts: Verdict[]): CouponOutcome[] {
  return codes.map((code) => {
    const coupon = coupons.find((known) => known.code === code);
    const verdict = verdicts.find(({ promotion }) => promotion.id === coupon?.promotionId);
    if (!coupon || !verdict) return { code, name: null, reason: { code: 'unknown' } };
    const spare: Reason | null = verdict.coupon === coupon ? null : { code: 'sameOffer' };
    return { code, name: verdict.promotion.name, reason: couponFault(coupon, now) ?? verdict.reason ?? spare };
  });
}
