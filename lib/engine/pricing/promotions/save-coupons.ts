import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';
import { randomCode } from '@/lib/platform/text/codes';
import { addCoupons } from './add-coupons';
import { couponCode } from './coupon-code';
import { periodAfter, periodFields } from './period';
import { couponView, findPromotion, isChosen, isCoupon, readCoupon } from './read-coupons';
import { coupons } from './schema';

export const MOST_GENERATED = 50_000;

const maxUses = z.int().min(1).max(1_000_000_000).nullable().describe('Null for any number');
const couponFields = periodFields.extend({ maxUses: maxUses.optional(), active: z.boolean().optional() });

export const newCoupon = couponFields.extend({ code: couponCode });

export async function addCoupon(
  context: StoreContext,
  promotionId: string,
  { code, ...terms }: z.output<typeof newCoupon>,
  field = 'code',
): Promise<{ id: string }> {
  const period = await periodAfter(context, terms);
  const [added] = await addCoupons(context.db, promotionId, [code], { ...terms, ...period });
  if (!added) throw new Problem('taken', { field, values: { value: code } });
  return added;
}

export const createCoupon = defineOperation({
  name: 'createCoupon',
  summary: 'Add a coupon to a promotion, which from then on needs one',
  route: 'POST /admin/promotions/{promotionId}/coupons',
  status: 201,
  access: { panel: 'promotions', right: 'insert' },
  input: newCoupon.extend({ promotionId: id }),
  output: couponView,
  async run(context, { promotionId, ...coupon }) {
    await findPromotion(context.db, promotionId);
    return readCoupon(context, await addCoupon(context, promotionId, coupon));
  },
});

export const generateCoupons = defineOperation({
  name: 'generateCoupons',
  summary: 'Add many coupons with random codes',
  route: 'POST /admin/promotions/{promotionId}/coupon-batches',
  status: 201,
  access: { panel: 'promotions', right: 'insert' },
  input: couponFields.extend({
    promotionId: id,
    count: z.int().min(1).max(MOST_GENERATED),
    prefix: couponCode.max(20).optional().describe('Stands before each code, with a hyphen'),
    maxUses: maxUses.default(1),
  }),
  output: z.object({ count: z.int() }),
  async run(context, { promotionId, count, prefix, ...terms }) {
    await findPromotion(context.db, promotionId);
    const start = prefix ? `${prefix.replace(/-$/, '')}-` : '';
    const codes = Array.from({ length: count }, () => start + randomCode(3));
    const period = await periodAfter(context, terms);
    return { count: (await addCoupons(context.db, promotionId, codes, { ...terms, ...period })).length };
  },
});

export const updateCoupon = defineOperation({
  name: 'updateCoupon',
  summary: "Change a coupon's limit or dates, or switch it on or off",
  route: 'PATCH /admin/coupons/{id}',
  access: { panel: 'promotions', right: 'edit' },
  input: couponFields.extend({ id }),
  output: couponView,
  before: readCoupon,
  async run(context, { id, ...change }) {
    const { db } = context;
    const stored = found((await db.select().from(coupons).where(isCoupon(id)).for('no key update'))[0]);
    if (change.maxUses && change.maxUses < stored.uses)
      throw invalidField('maxUses', 'belowUses', { uses: stored.uses });
    await db
      .update(coupons)
      .set({ ...change, ...(await periodAfter(context, change, stored)) })
      .where(isCoupon(id));
    return readCoupon(context, { id });
  },
});

export const deleteCoupon = defineOperation({
  name: 'deleteCoupon',
  summary: 'Delete a coupon. Its promotion still needs one.',
  route: 'DELETE /admin/coupons/{id}',
  access: { panel: 'promotions', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readCoupon,
  async run({ db }, { id }) {
    found((await db.delete(coupons).where(isCoupon(id)).returning())[0]);
    return {};
  },
});

export const deleteUnusedCoupons = defineOperation({
  name: 'deleteUnusedCoupons',
  summary: "Delete those of a promotion's coupons that no order has used",
  route: 'POST /admin/promotions/{promotionId}/coupon-removals',
  access: { panel: 'promotions', right: 'delete' },
  input: z.object({ promotionId: id, prefix: couponCode.optional().describe('Only the codes that begin so') }),
  output: z.object({ count: z.int() }),
  async run({ db, now }, { promotionId, prefix = '' }) {
    await findPromotion(db, promotionId);
    const isUnused = and(isChosen({ promotionId }, now), eq(coupons.uses, 0), sql`starts_with(code, ${prefix}::text)`);
    return { count: (await db.delete(coupons).where(isUnused).returning({ id: coupons.id })).length };
  },
});
