import { and, eq, getTableColumns, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { findModule, modulesOf, promotionStages } from '@/lib/engine/pricing/modules';
import { describeSettings, settingField } from '@/lib/engine/pricing/setting-fields';
import { columnInLanguage, contains } from '@/lib/platform/db/columns';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { readerOf } from '@/lib/platform/i18n/messages';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant, slug } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { periodView, toPeriodView } from './period';
import { promotionStates, stateAt } from './prospects';
import { ruleKinds } from './rule-kinds';
import { readRules, rulesView } from './rules';
import { promotions } from './schema';

const promotionSummary = periodView.extend({
  id,
  name: z.string(),
  module: z.string(),
  settings: z.record(z.string(), z.unknown()),
  offer: z.string().describe('What it takes off, in words'),
  state: z.enum(promotionStates),
  active: z.boolean(),
  exclusive: z.boolean(),
  needsCoupon: z.boolean(),
  minimumOrder: z.int(),
  minimumQuantity: z.int(),
  minimumPerProduct: z.int(),
  usesPerCustomer: z.int().nullable(),
  limitedTo: z.array(z.enum(ruleKinds)).describe('One of these whose `include` has been emptied matches nothing'),
  couponCount: z.int(),
  code: z.string().nullable().describe('Its coupon, if it has exactly one'),
  certificateCount: z.int().describe('Sold codes that can still be used'),
  uses: z.int().describe('Orders that count towards a limit per customer'),
  createdAt: instant,
});

export const promotionView = promotionSummary.extend(rulesView.shape);

export type PromotionSummary = z.output<typeof promotionSummary>;
export type PromotionView = z.output<typeof promotionView>;

const counted = (rows: string, condition = 'true'): SQL<number> =>
  sql.raw(`(select count(*)::int from ${rows} where promotion_id = promotions.id and ${condition})`) as SQL<number>;

const uses = counted('promotion_uses');

interface Selection {
  where: SQL | undefined;
  orderBy?: SQL[];
  limit?: number;
  offset?: number;
}

async function readSummaries(
  context: StoreContext,
  { where, orderBy = [], limit = 1, offset = 0 }: Selection,
): Promise<PromotionSummary[]> {
  const { db, store, language, now } = context;
  const reader = readerOf(context);
  const rows = await db
    .select({
      ...getTableColumns(promotions),
      state: stateAt(now),
      couponCount: counted('coupons', 'not is_sold'),
      code: sql<string | null>`(
        select min(code) from coupons where promotion_id = promotions.id and not is_sold having count(*) = 1)`,
      certificateCount: counted('coupons', 'is_sold and coupons.active and uses < max_uses'),
      uses,
    })
    .from(promotions)
    .where(where)
    .orderBy(...orderBy, promotions.id)
    .limit(limit)
    .offset(offset);
  return rows.map(({ storeId: _, ...row }) => {
    const module = findModule('promotion', row.module);
    const settings = module?.settings.safeParse(row.settings).data;
    return {
      ...{ ...row, ...toPeriodView(row), name: inLanguage(row.name, language), createdAt: row.createdAt.toISOString() },
      offer: module && settings ? module.offer(reader, settings, store.currency) : reader.t('promotions.withoutModule'),
    };
  });
}

export async function readPromotion(context: StoreContext, { id }: { id: string }): Promise<PromotionView> {
  const [summary] = await readSummaries(context, { where: eq(promotions.id, id) });
  return { ...found(summary), ...(await readRules(context, id)) };
}

export const listPromotions = defineOperation({
  name: 'listPromotions',
  summary: "List the store's promotions. `q` finds a part of a name, or a whole code.",
  route: 'GET /admin/promotions',
  access: { panel: 'promotions', right: 'read' },
  input: listInput.extend({
    state: z.enum(promotionStates).optional(),
    module: slug.optional(),
    forGroup: id.optional().describe('Those whose rules include this customer group'),
    notForGroup: id.optional().describe('Those whose rules exclude it'),
    sort: z.enum(['state', 'name', 'startsAt', 'endsAt', 'uses', 'createdAt']).default('state'),
  }),
  output: pageOf(promotionSummary),
  async run(context, { q, state, module, forGroup, notForGroup, sort, direction = 'asc', ...paging }) {
    const { db, language, now } = context;
    const name = columnInLanguage(promotions.name, language);
    const hasCode = (code: string): SQL =>
      sql`promotions.id in (select promotion_id from coupons where code = ${code.toUpperCase()} and not is_sold)`;
    const namesGroup = (groupId: string, excluded: boolean): SQL =>
      sql`promotions.id in (select promotion_id from promotion_groups where group_id = ${groupId} and excluded = ${excluded})`;
    const where = and(
      forGroup ? namesGroup(forGroup, false) : undefined,
      notForGroup ? namesGroup(notForGroup, true) : undefined,
      q ? or(contains(name, q), hasCode(q)) : undefined,
      state && sql`${stateAt(now)} = ${state}`,
      module ? eq(promotions.module, module) : undefined,
    );
    const { startsAt, endsAt, createdAt } = promotions;
    const sorts = {
      ...{ startsAt, endsAt, createdAt, uses, name: sql`lower(${name})` },
      state: sql`array_position(${sql.param([...promotionStates])}::text[], ${stateAt(now)})`,
    };
    const orderBy = [inDirection(sorts[sort], direction), inDirection(createdAt, 'desc')];
    const [items, total] = await Promise.all([
      readSummaries(context, { where, orderBy, limit: paging.limit, offset: offsetOf(paging) }),
      db.$count(promotions, where),
    ]);
    return toPage(items, total, paging);
  },
});

export const getPromotion = defineOperation({
  name: 'getPromotion',
  summary: 'Read a promotion with its rules',
  route: 'GET /admin/promotions/{id}',
  access: { panel: 'promotions', right: 'read' },
  input: z.object({ id }),
  output: promotionView,
  run: readPromotion,
});

const promotionModuleView = z.object({
  code: z.string(),
  title: z.string(),
  summary: z.string(),
  guide: z.string(),
  stage: z.enum(promotionStages),
  fields: z.array(settingField),
});

export type PromotionModuleView = z.output<typeof promotionModuleView>;

export const listPromotionModules = defineOperation({
  name: 'listPromotionModules',
  summary: 'List the kinds of promotion that a store can run, with their settings',
  route: 'GET /admin/promotion-modules',
  access: { panel: 'promotions', right: 'read' },
  input: z.object({}),
  output: pageOf(promotionModuleView),
  async run(context) {
    const { t } = readerOf(context);
    const items = modulesOf('promotion').map((module) => ({
      ...{ code: module.code, title: module.title(t), summary: module.summary(t), stage: module.stage },
      guide: module.guide?.(t) ?? '',
      fields: describeSettings(module.settings, t, module.labels),
    }));
    return { items, total: items.length, nextCursor: null };
  },
});
