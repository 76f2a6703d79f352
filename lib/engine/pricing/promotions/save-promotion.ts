import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { giftTies } from '@/lib/engine/pricing/gifts/schema';
import { findModule } from '@/lib/engine/pricing/modules';
import { checkedSettings } from '@/lib/engine/pricing/setting-fields';
import { onlyRow } from '@/lib/platform/db/columns';
import { FOREIGN_KEY_VIOLATION, unlessRefused } from '@/lib/platform/db/errors';
import type { Db } from '@/lib/platform/db/handles';
import { withText } from '@/lib/platform/i18n/localized';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { amount, id, requiredText, slug } from '@/lib/platform/operations/fields';
import { found, inUse, invalidField } from '@/lib/platform/operations/problem';
import { promotionDeleting } from './events';
import { periodAfter, periodFields } from './period';
import type { PromotionRow } from './prospects';
import { promotionView, readPromotion } from './read-promotions';
import { rulesInput, saveRules } from './rules';
import { addCoupon, newCoupon } from './save-coupons';
import { coupons, promotions } from './schema';

export const LONGEST_NAME = 120;

const units = z.int().min(0).max(1_000_000);

const promotionFields = periodFields.extend({
  name: requiredText(LONGEST_NAME).describe('Shoppers read it beside the discount'),
  module: slug,
  settings: z.record(z.string(), z.unknown()).optional().describe('They replace the stored ones, all at once'),
  active: z.boolean().optional(),
  exclusive: z.boolean().optional().describe('It competes alone, against all cumulative promotions together'),
  needsCoupon: z.boolean().optional().describe('Adding a coupon turns it on'),
  minimumOrder: amount.optional().describe('Of the whole subtotal, before discounts'),
  minimumQuantity: units.optional().describe('Of the goods that it covers, together'),
  minimumPerProduct: units.optional().describe('It covers a product only from this quantity on'),
  usesPerCustomer: units.min(1).nullish().describe('Guests are counted by email. Null for no limit.'),
  rules: rulesInput.optional(),
});

async function savePromotion(
  context: StoreContext,
  stored: PromotionRow,
  { name, settings: given, rules, ...change }: Partial<z.output<typeof promotionFields>>,
): Promise<void> {
  const { db, store, language } = context;
  let { settings } = stored;
  if (given || (change.module ?? stored.module) !== stored.module) {
    const module = findModule('promotion', change.module ?? stored.module);
    if (!module) throw invalidField('module', 'unknownModule');
    settings = checkedSettings(module, given ?? {}, store.currency);
  }
  if (change.needsCoupon === false && (await db.$count(coupons, eq(coupons.promotionId, stored.id))) > 0)
    throw invalidField('needsCoupon', 'hasCoupons');
  if (change.needsCoupon === false && (await db.$count(giftTies, eq(giftTies.promotionId, stored.id))) > 0)
    throw invalidField('needsCoupon', 'soldAsCertificate');
  await db
    .update(promotions)
    .set({
      ...{ ...change, ...(await periodAfter(context, change, stored)), settings },
      name: withText(stored.name, language, name),
      limitedTo: await saveRules(context, stored, rules ?? {}),
    })
    .where(eq(promotions.id, stored.id));
}

const lockPromotion = async (db: Db, promotionId: string): Promise<PromotionRow> =>
  found((await db.select().from(promotions).where(eq(promotions.id, promotionId)).for('no key update'))[0]);

export const createPromotion = defineOperation({
  name: 'createPromotion',
  summary: 'Add a promotion. It is active at once, and needs a coupon if it has one.',
  route: 'POST /admin/promotions',
  status: 201,
  access: { panel: 'promotions', right: 'insert' },
  input: promotionFields.extend({ coupons: z.array(newCoupon).max(100).default([]) }),
  output: promotionView,
  async run(context, { coupons: given, settings = {}, ...fields }) {
    const added = onlyRow(await context.db.insert(promotions).values({ module: fields.module, settings }).returning());
    await savePromotion(context, added, { ...fields, settings });
    for (const [at, coupon] of given.entries()) await addCoupon(context, added.id, coupon, `coupons.${at}.code`);
    return readPromotion(context, added);
  },
});

export const updatePromotion = defineOperation({
  name: 'updatePromotion',
  summary: 'Change a promotion, or switch it on or off',
  route: 'PATCH /admin/promotions/{id}',
  access: { panel: 'promotions', right: 'edit' },
  input: promotionFields.partial().extend({ id }),
  output: promotionView,
  before: readPromotion,
  async run(context, { id, ...change }) {
    await savePromotion(context, await lockPromotion(context.db, id), change);
    return readPromotion(context, { id });
  },
});

export const deletePromotion = defineOperation({
  name: 'deletePromotion',
  summary: 'Delete a promotion with its coupons. Orders keep their copy of it.',
  route: 'DELETE /admin/promotions/{id}',
  access: { panel: 'promotions', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readPromotion,
  async run(context, { id }) {
    const { db } = context;
    // The strongest lock, which waits for a certificate that is being issued.
    await db.select().from(promotions).where(eq(promotions.id, id)).for('update');
    const isOwed = (await readPromotion(context, { id })).certificateCount > 0;
    await promotionDeleting.emit(context, { id });
    const remove = (attempt: Db): Promise<unknown> => attempt.delete(promotions).where(eq(promotions.id, id));
    if (isOwed || !(await unlessRefused(db, FOREIGN_KEY_VIOLATION, remove))) throw inUse('promotionIsSold');
    return {};
  },
});
