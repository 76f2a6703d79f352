import { z } from 'zod';
import { couponCode } from '@/lib/engine/pricing/promotions/coupon-code';
import type { CouponOutcome } from '@/lib/engine/pricing/promotions/judge';
import { isHarmless, type Reason, reasonCodes, valuesOf } from '@/lib/engine/pricing/promotions/reasons';
import type { Quote } from '@/lib/engine/pricing/quote';
import { translatorFor } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { limitGuessing, WRONG_CODES } from '@/lib/platform/operations/rate-limit';

/** No more than can be guessed, so that one request does not try more than many could. */
export const MOST_COUPONS = WRONG_CODES;

export const givenCoupons = z
  .array(couponCode)
  .max(MOST_COUPONS)
  .transform((codes) => [...new Set(codes)]);

export const cartCoupon = z.object({
  code: z.string(),
  name: z.string().nullable().describe("The promotion's"),
  applies: z.boolean(),
  reason: z.enum(reasonCodes).nullable(),
  message: z.string().nullable().describe('Why it takes nothing off, for the shopper'),
});

export type CartCoupon = z.output<typeof cartCoupon>;

const wordsFor = (context: StoreContext, reason: Reason): string =>
  translatorFor(context.language)(`couponRefusals.${reason.code}`, valuesOf(reason, context));

export function toCartCoupon(context: StoreContext, { code, name, reason }: CouponOutcome): CartCoupon {
  return { code, name, applies: !reason, reason: reason?.code ?? null, message: reason && wordsFor(context, reason) };
}

function firstRefused(outcomes: CouponOutcome[]): { code: string; reason: Reason } | undefined {
  return outcomes.flatMap(({ code, reason }) => (reason && !isHarmless(reason) ? { code, reason } : []))[0];
}

/** A coupon that has lapsed since it was added stays, with its reason, and does not stand in the way of other changes. */
export async function requireNewCoupons(context: StoreContext, all: CouponOutcome[], earlier: string[]): Promise<void> {
  const added = all.filter(({ code }) => !earlier.includes(code));
  if (added.length === 0) return;
  await limitGuessing(context, added.filter(({ reason }) => reason?.code === 'unknown').length);
  const refused = firstRefused(added);
  if (!refused) return;
  throw new Problem('invalid_input', {
    field: 'coupons',
    reason: `couponRefusals.${refused.reason.code}`,
    values: valuesOf(refused.reason, context),
    details: { coupon: refused.code, reason: refused.reason.code },
  });
}

/** A shopper who has seen the total without a lapsed coupon can order all the same. */
export function requireCouponsAsSeen(context: StoreContext, { coupons, totals }: Quote<unknown>, seen: number): void {
  const refused = totals.total > seen && firstRefused(coupons);
  if (!refused) return;
  throw new Problem('coupon_unavailable', {
    reason: 'promotions.couponLapsed',
    values: { code: refused.code, why: wordsFor(context, refused.reason) },
    details: { totals, currency: context.currency, coupon: refused.code, reason: refused.reason.code },
  });
}
