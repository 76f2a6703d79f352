import { getTableColumns, or, type SQL, sql } from 'drizzle-orm';
import { customerIdOf } from '@/lib/engine/customers/ownership';
import { findModule, type PromotionModule } from '@/lib/engine/pricing/modules';
import { convertedSettings } from '@/lib/engine/pricing/setting-fields';
import { segmentsOfShopper } from '@/lib/engine/segments/membership';
import { isAnyOf } from '@/lib/platform/db/columns';
import { compiled, type Given, instantParam, isAmongIds, type Param } from '@/lib/platform/db/compiled';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { sumOf } from '@/lib/platform/money/amounts';
import { converted, convertedBack, exchangeFor } from '@/lib/platform/money/exchange';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { JudgedLine } from './judge';
import { hasOption } from './options';
import type { RuleKind } from './rule-kinds';
import { coupons, promotions } from './schema';
import { usesBy } from './uses';

export type PromotionRow = typeof promotions.$inferSelect;
export type CouponRow = typeof coupons.$inferSelect;

/** A rule that names the shopper, or the goods of one line. */
export interface RuleHit {
  kind: RuleKind;
  excluded: boolean;
  variantId: string | null;
}

/** Its amounts are in the shopper's currency. */
export interface Candidate extends Omit<PromotionRow, 'name' | 'module'> {
  name: string;
  module: PromotionModule;
  /** By this shopper. Counted only where there is a limit. */
  usesSoFar: number;
  hits: RuleHit[];
}

/** All that has to be read before a basket's promotions can be judged. */
export interface Prospects {
  /** Oldest first. */
  candidates: Candidate[];
  codes: string[];
  /** Those of the codes that the store knows, in the same order. */
  coupons: CouponRow[];
  now: Date;
  isSignedIn: boolean;
}

interface Basket {
  lines: JudgedLine[];
  codes: string[];
  email: string | null;
}

type Meeting = { now: Date; named: string[]; all: boolean; email: string | null; customerId: string | null };

const selectPromotions = compiled((db, { now, named, all, email, customerId }: Given<Meeting>) =>
  db
    .select({
      ...getTableColumns(promotions),
      usesSoFar: sql<number>`case when uses_per_customer is null then 0 else ${usesBy(email, customerId)} end`,
    })
    .from(promotions)
    .where(
      or(
        sql`(select ${all}::boolean)`,
        sql`(not needs_coupon and ${stateAt(now)} = 'running')`,
        isAmongIds(promotions.id, named),
      ),
    )
    .orderBy(promotions.createdAt, promotions.id),
);

/** A shopper's basket meets the running promotions and those of its coupons. `all` adds those that stand no chance. */
export async function readProspects(context: StoreContext, basket: Basket, all = false): Promise<Prospects> {
  const { db, actor, language, now } = context;
  const { codes, email } = basket;
  const exchange = exchangeFor(context);
  const known = codes.length > 0 ? await db.select().from(coupons).where(isAnyOf(coupons.code, codes)) : [];
  const named = known.map(({ promotionId }) => promotionId);
  const rows = await selectPromotions(db, { now, named, all, email, customerId: customerIdOf(actor) });
  const ids = rows.map(({ id }) => id);
  const hits = ids.length > 0 ? await readHits(context, ids, basket) : [];

  // One whose module has been taken out of `galleria.config.ts`, or no longer takes its settings, is left out.
  const candidates = rows.flatMap((row) => {
    const module = findModule('promotion', row.module);
    const settings = module?.settings.safeParse(row.settings).data;
    if (!module || !settings) return [];
    return {
      ...{ ...row, module, name: inLanguage(row.name, language) },
      // An amount that rounded to nothing would be read as no amount, which for some modules means free.
      settings: convertedSettings(module.settings, settings, exchange, 1),
      minimumOrder: converted(row.minimumOrder, exchange),
      hits: hits.filter(({ promotionId }) => promotionId === row.id),
    };
  });
  const inOrder = codes.flatMap((code) => known.find((coupon) => coupon.code === code) ?? []);
  return { candidates, codes, coupons: inOrder, now, isSignedIn: actor.kind === 'customer' };
}

export const promotionStates = ['running', 'scheduled', 'off', 'ended'] as const;

/** Over `promotions`. */
export const stateAt = (now: Param<Date>): SQL<(typeof promotionStates)[number]> => sql`case
  when promotions.ends_at <= ${instantParam(now)} then 'ended' when not promotions.active then 'off'
  when promotions.starts_at > ${instantParam(now)} then 'scheduled' else 'running' end`;

type HitRow = { [Key in keyof RuleHit]: RuleHit[Key] } & { promotionId: string; segmentId: string | null };

/** One query, however long the promotions' lists are. */
async function readHits(context: StoreContext, promotionIds: string[], { lines, email }: Basket): Promise<HitRow[]> {
  const { db, actor } = context;
  const variantIds = lines.map(({ variantId }) => variantId);
  const groupId = actor.kind === 'customer' ? actor.groupId : null;
  // Anyone can type an email, so it can shut a guest out but never let one in.
  const isShopper = sql`customer_id = ${customerIdOf(actor)}::uuid
    or excluded and customer_id in (select id from customers where email = ${email}::text)`;
  const rows = await db.execute<HitRow>(sql`
    with recursive goods as (
      select variants.id as variant_id, product_id, manufacturer_id, option_names, option_values
      from variants join products on products.id = variants.product_id where ${isAnyOf(sql`variants.id`, variantIds)}),
    placed as (
      select variant_id, category_id from goods join listing_categories using (product_id)
      union select variant_id, parent_id from placed join categories on id = category_id where parent_id is not null),
    hits (kind, "promotionId", excluded, "variantId", "segmentId") as (
      select 'products', promotion_id, excluded, variant_id, null::uuid from promotion_products join goods using (product_id)
        where option_name = '' or ${hasOption(sql`option_name`, sql`option_value`)}
      union all select 'categories', promotion_id, excluded, variant_id, null from promotion_categories join placed using (category_id)
      union all select 'manufacturers', promotion_id, excluded, variant_id, null from promotion_manufacturers join goods using (manufacturer_id)
      union all select 'customers', promotion_id, excluded, null, null from promotion_customers where ${isShopper}
      union all select 'groups', promotion_id, excluded, null, null from promotion_groups where group_id = ${groupId}::uuid
      union all select 'segments', promotion_id, excluded, null, segment_id from promotion_segments)
    select * from hits where ${isAnyOf(sql`"promotionId"`, promotionIds)}`);

  const segmentIds = (excluded: boolean): string[] =>
    rows.flatMap((row) => (row.excluded === excluded && row.segmentId) || []);
  const basket = {
    subtotal: convertedBack(sumOf(lines.map(({ unitPrice, quantity }) => unitPrice * quantity)), exchangeFor(context)),
    productIds: lines.map(({ productId }) => productId),
  };
  const admitting = await segmentsOfShopper(context, segmentIds(false), basket);
  const barring = await segmentsOfShopper(context, segmentIds(true), basket, 'exclude');
  return rows.filter(({ segmentId, excluded }) => !segmentId || (excluded ? barring : admitting).has(segmentId));
}
