import type { FieldDescription } from '@/components/admin/form/description';
import { periodFields } from '@/components/admin/period';
import type { View } from '@/components/admin/view';
import type { CouponView } from '@/lib/engine/pricing/promotions/read-coupons';

type TermField = FieldDescription<'maxUses' | 'startsAt' | 'endsAt'>;

/** What every form for coupons asks. */
export function couponTerms({ timeZone }: View, maxUses: number | null, coupon?: CouponView): TermField[] {
  return [
    {
      name: 'maxUses',
      kind: 'wholeNumber',
      label: 'admin.coupons.maxUses',
      hint: 'admin.coupons.maxUsesHint',
      blank: 'null',
      value: maxUses,
    },
    // A dialog is too narrow for two days with their times side by side.
    ...periodFields(timeZone, coupon).map((field) => ({ ...field, half: Boolean(coupon) })),
  ];
}
