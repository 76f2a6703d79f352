import { and, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { contains } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { csvFile } from '@/lib/platform/files/csv';
import { fileDownload } from '@/lib/platform/files/download';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { readerOf } from '@/lib/platform/i18n/messages';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { periodView, toPeriodView } from './period';
import type { PromotionRow } from './prospects';
import { coupons, promotions } from './schema';

export const couponStates = ['usable', 'scheduled', 'used-up', 'off', 'expired'] as const;

export const couponView = periodView.extend({
  id,
  promotionId: id,
  code: z.string(),
  state: z.enum(couponStates),
  active: z.boolean(),
  uses: z.int(),
  maxUses: z.int().nullable(),
  createdAt: instant,
});

export type CouponView = z.output<typeof couponView>;

const stateAt = (now: Date): SQL<CouponView['state']> => sql`case
  when ends_at <= ${now.toISOString()}::timestamptz then 'expired' when uses >= max_uses then 'used-up'
  when not active then 'off' when starts_at > ${now.toISOString()}::timestamptz then 'scheduled' else 'usable' end`;

const isStaffs = eq(coupons.isSold, false);
export const isCoupon = (couponId: string): SQL | undefined => and(eq(coupons.id, couponId), isStaffs);

export const findPromotion = async (db: Db, promotionId: string): Promise<PromotionRow> =>
  found((await db.select().from(promotions).where(eq(promotions.id, promotionId)))[0]);

async function readCoupons(
  { db, now }: StoreContext,
  where: SQL | undefined,
  { orderBy = [], limit, offset = 0 }: { orderBy?: SQL[]; limit?: number; offset?: number } = {},
): Promise<CouponView[]> {
  const { storeId: _, isSold: __, ...columns } = getTableColumns(coupons);
  const all = db
    .select({ ...columns, state: stateAt(now) })
    .from(coupons)
    .where(where)
    .orderBy(...orderBy, coupons.code);
  const rows = await (limit ? all.limit(limit).offset(offset) : all);
  return rows.map((row) => ({ ...row, ...toPeriodView(row), createdAt: row.createdAt.toISOString() }));
}

export async function readCoupon(context: StoreContext, { id }: { id: string }): Promise<CouponView> {
  return found((await readCoupons(context, isCoupon(id)))[0]);
}

const couponFilter = z.object({ promotionId: id, q: listInput.shape.q, state: z.enum(couponStates).optional() });

export const isChosen = ({ promotionId, q, state }: z.output<typeof couponFilter>, now: Date): SQL | undefined =>
  and(
    eq(coupons.promotionId, promotionId),
    isStaffs,
    q ? contains(coupons.code, q) : undefined,
    state && sql`${stateAt(now)} = ${state}`,
  );

export const listCoupons = defineOperation({
  name: 'listCoupons',
  summary: "List a promotion's coupons",
  route: 'GET /admin/promotions/{promotionId}/coupons',
  access: { panel: 'promotions', right: 'read' },
  input: listInput.extend({ ...couponFilter.shape, sort: z.enum(['createdAt', 'code', 'uses']).default('createdAt') }),
  output: pageOf(couponView),
  async run(context, { sort, direction = sort === 'code' ? 'asc' : 'desc', ...input }) {
    const { db, now } = context;
    await findPromotion(db, input.promotionId);
    const where = isChosen(input, now);
    const page = { orderBy: [inDirection(coupons[sort], direction)], limit: input.limit, offset: offsetOf(input) };
    const [items, total] = await Promise.all([readCoupons(context, where, page), db.$count(coupons, where)]);
    return toPage(items, total, input);
  },
});

export const getCoupon = defineOperation({
  name: 'getCoupon',
  summary: 'Read a coupon',
  route: 'GET /admin/coupons/{id}',
  access: { panel: 'promotions', right: 'read' },
  input: z.object({ id }),
  output: couponView,
  run: readCoupon,
});

export const exportCoupons = defineOperation({
  name: 'exportCoupons',
  summary: "Download a promotion's coupons as CSV",
  route: 'GET /admin/promotions/{promotionId}/coupons.csv',
  access: { panel: 'promotions', right: 'read' },
  audit: 'always',
  input: couponFilter,
  output: fileDownload,
  async run(context, filter) {
    const { db, store, language, now } = context;
    const { t, messages } = readerOf(context);
    const name = inLanguage((await findPromotion(db, filter.promotionId)).name, language);
    const all = await readCoupons(context, isChosen(filter, now), { orderBy: [inDirection(coupons.createdAt, 'asc')] });
    const rows = all.map(({ code, state, uses, maxUses, startsAt, endsAt }) => [
      ...[code, name, t(`promotions.couponStates.${state}`)],
      ...[uses, maxUses, startsAt, endsAt],
    ]);
    return csvFile(`${store.slug}-coupons`, [Object.values(messages.promotions.couponColumns), ...rows]);
  },
});
