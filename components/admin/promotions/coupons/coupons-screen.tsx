import type { ReactNode } from 'react';
import { ListScreen } from '@/components/admin/list/list-screen';
import type { SearchParams } from '@/components/admin/list/query';
import { TaskDialog } from '@/components/admin/orders/dialog/task-dialog';
import { DownloadLink } from '@/components/admin/orders/download-link';
import { couponsPath } from '@/components/admin/promotions/paths';
import { PromotionFrame } from '@/components/admin/promotions/promotion-frame';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { couponStates, exportCoupons } from '@/lib/engine/pricing/promotions/read-coupons';
import type { PromotionView } from '@/lib/engine/pricing/promotions/read-promotions';
import {
  createCoupon,
  deleteUnusedCoupons,
  generateCoupons,
  MOST_GENERATED,
} from '@/lib/engine/pricing/promotions/save-coupons';
import { couponTerms } from './coupon-fields';
import { couponList } from './coupon-list';

interface CouponsScreenProps {
  promotion: PromotionView;
  params: SearchParams;
}

export function CouponsScreen({ promotion, params }: CouponsScreenProps): ReactNode {
  const owner = { path: `promotions/${promotion.id}/coupons`, input: { promotionId: promotion.id } };
  return (
    <PromotionFrame
      promotion={promotion}
      tab="coupons"
      actions={<CouponButtons promotion={promotion} params={params} />}
    >
      <ListScreen list={couponList} params={params} owner={owner} />
      {promotion.couponCount > 1 && <DeleteUnused promotionId={promotion.id} />}
    </PromotionFrame>
  );
}

async function CouponButtons({
  promotion: { id, needsCoupon, couponCount },
  params,
}: CouponsScreenProps): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  const state = couponStates.find((known) => known === params.state);
  const shown = new URLSearchParams({ q: [params.q].flat()[0] ?? '', ...(state && { state }) });
  const task = { input: { promotionId: id }, intro: needsCoupon ? undefined : t('admin.coupons.endsAutomatic') };
  return (
    <>
      {couponCount > 0 && may(exportCoupons) && (
        <DownloadLink
          path={`${couponsPath(id)}.csv?${shown}`}
          className={buttonClass({ tone: 'secondary', size: 'small' })}
        >
          {t('admin.coupons.export')}
        </DownloadLink>
      )}
      <TaskDialog
        {...task}
        operation={generateCoupons}
        label={t('admin.coupons.generate')}
        submit={t('admin.coupons.generateSubmit')}
        done="admin.coupons.generated"
        fields={[
          {
            name: 'count',
            kind: 'wholeNumber',
            label: 'admin.coupons.count',
            hint: 'admin.coupons.countHint',
            values: { most: MOST_GENERATED },
            value: 100,
            half: true,
          },
          {
            name: 'prefix',
            label: 'admin.coupons.prefix',
            hint: 'admin.coupons.prefixHint',
            blank: 'omit',
            half: true,
          },
          ...couponTerms(view, 1),
        ]}
      />
      <TaskDialog
        {...task}
        look="primary"
        operation={createCoupon}
        label={t('admin.coupons.add')}
        submit={t('admin.form.save')}
        done="admin.coupons.added"
        fields={[
          { name: 'code', label: 'admin.coupons.code', hint: 'admin.coupons.codeHint' },
          ...couponTerms(view, null),
        ]}
      />
    </>
  );
}

async function DeleteUnused({ promotionId }: { promotionId: string }): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <div className="mt-4">
      <TaskDialog
        look="danger"
        operation={deleteUnusedCoupons}
        input={{ promotionId }}
        label={t('admin.coupons.deleteUnused')}
        intro={t('admin.coupons.deleteUnusedIntro')}
        submit={t('admin.form.delete')}
        done="admin.coupons.deleted"
        fields={[
          { name: 'prefix', label: 'admin.coupons.beginning', hint: 'admin.coupons.beginningHint', blank: 'omit' },
        ]}
      />
    </div>
  );
}
