'use server';

import { redirect } from 'next/navigation';
import type { z } from 'zod';
import { readFields } from '@/components/admin/form/read-fields';
import { couponsPath, promotionPath } from '@/components/admin/promotions/paths';
import { lacksCode } from '@/components/admin/promotions/promotion-state';
import { confirmOnNextPage } from '@/components/admin/shell/confirmation';
import { currentView, type View } from '@/components/admin/view';
import { getPromotion, type PromotionView } from '@/lib/engine/pricing/promotions/read-promotions';
import { ruleKinds, ruleSides } from '@/lib/engine/pricing/promotions/rule-kinds';
import { createPromotion, updatePromotion } from '@/lib/engine/pricing/promotions/save-promotion';
import { invalidField } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import type { FormState } from '@/lib/web/form-state';
import { type FormReader, submit } from '@/lib/web/forms';
import { promotionFields, promotionKinds } from './promotion-fields';
import { fieldOf } from './rule-lists';

type Input = z.input<typeof createPromotion.input>;

/** A rule that was removed comes as null. One that names nothing is a slip: saved, it would set no limit at all. */
function changedRules(form: FormReader): object {
  const listOf = (field: string): unknown => {
    if (!form.isChecked(field)) return undefined;
    if (form.text(field) === '[]') throw invalidField(field, 'emptyRule');
    return JSON.parse(form.text(field)) ?? [];
  };
  return Object.fromEntries(
    ruleKinds.map((kind) => [
      kind,
      Object.fromEntries(ruleSides.map((side) => [side, listOf(fieldOf({ kind, side }))])),
    ]),
  );
}

/** The operation checks what this hands it. */
async function readPromotionForm(form: FormReader, view: View, stored?: PromotionView): Promise<Input> {
  const kind = (await promotionKinds(view, stored)).find(({ code }) => code === form.text('module'));
  const fields = [...Object.values(promotionFields(view, stored)).flat(), ...(kind?.fields ?? [])];
  const { access, combining, coupons = {}, settings = {}, ...typed } = readFields(form, fields);
  for (const minimum of ['minimumOrder', 'minimumQuantity', 'minimumPerProduct']) typed[minimum] ??= 0;
  return {
    ...typed,
    ...(kind && { module: kind.code, settings }),
    ...(access ? { needsCoupon: access === 'code' } : {}),
    ...(!stored && { coupons: Object.values(Object(coupons)) }),
    exclusive: combining === 'exclusive',
    rules: changedRules(form),
  } as Input;
}

export async function savePromotion(id: string | null, _previous: FormState, data: FormData): Promise<FormState> {
  return submit(data, async (form) => {
    const view = await currentView();
    if (id) {
      const stored = await asStaff(getPromotion, { id });
      await asStaff(updatePromotion, { ...(await readPromotionForm(form, view, stored)), id });
      await confirmOnNextPage(view.t('admin.form.saved'));
      return undefined;
    }
    const added = await asStaff(createPromotion, await readPromotionForm(form, view));
    await confirmOnNextPage(view.t('admin.promotions.added'));
    redirect(lacksCode(added) ? couponsPath(added.id) : promotionPath(added.id));
  });
}
