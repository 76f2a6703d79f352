import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskButton, TaskForm } from '@/components/admin/form/tasks';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { couponsPath } from '@/components/admin/promotions/paths';
import { currentView } from '@/components/admin/view';
import { getCoupon } from '@/lib/engine/pricing/promotions/read-coupons';
import { getPromotion } from '@/lib/engine/pricing/promotions/read-promotions';
import { deleteCoupon, updateCoupon } from '@/lib/engine/pricing/promotions/save-coupons';
import { couponTerms } from './coupon-fields';
import { couponBadge } from './coupon-list';

export async function CouponScreen({ id }: { id: string }): Promise<ReactNode> {
  const [view, coupon] = await Promise.all([currentView(), load(getCoupon, { id })]);
  const { t } = view;
  const { name, offer } = await load(getPromotion, { id: coupon.promotionId });
  const list = couponsPath(coupon.promotionId);
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={coupon.code}
        badge={couponBadge(coupon, view)}
        description={`${offer} · ${t('admin.promotions.usedIn', { count: coupon.uses })}`}
        back={{ href: list, label: name }}
      >
        <TaskButton
          operation={deleteCoupon}
          input={{ id }}
          label="admin.form.delete"
          question={{ title: t('admin.form.deleteTitle', { name: coupon.code }), body: t('admin.coupons.deleteBody') }}
          done="admin.form.deleted"
          next={list}
        />
      </PageHeader>
      <Card>
        <TaskForm
          operation={updateCoupon}
          input={{ id }}
          label="admin.form.save"
          done="admin.form.saved"
          fields={[
            {
              name: 'active',
              kind: 'checkbox',
              label: 'admin.promotions.active',
              hint: 'admin.coupons.activeHint',
              isChecked: coupon.active,
            },
            ...couponTerms(view, coupon.maxUses, coupon),
          ]}
        />
      </Card>
    </div>
  );
}
