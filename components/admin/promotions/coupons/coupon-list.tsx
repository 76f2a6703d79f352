import { Ticket } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import { periodText } from '@/components/admin/period';
import { couponsPath } from '@/components/admin/promotions/paths';
import { bulkActionsFor } from '@/components/admin/promotions/promotion-list';
import type { View } from '@/components/admin/view';
import { type CouponView, couponStates, getCoupon, listCoupons } from '@/lib/engine/pricing/promotions/read-coupons';
import { deleteCoupon, updateCoupon } from '@/lib/engine/pricing/promotions/save-coupons';

const tones = {
  usable: 'success',
  scheduled: 'warning',
  'used-up': 'neutral',
  off: 'neutral',
  expired: 'neutral',
} as const;

export const couponBadge = ({ state }: CouponView, { t }: View): ReactNode => (
  <Badge tone={tones[state]}>{t(`promotions.couponStates.${state}`)}</Badge>
);

/** Of one promotion, whose screen shows it. */
export const couponList: ListDescription<CouponView, SortOf<typeof listCoupons>> = {
  name: 'coupons',
  icon: Ticket,
  operation: listCoupons,
  keyOf: ({ id }) => id,
  nameOf: ({ code }) => code,
  opens: getCoupon,
  href: ({ id, promotionId }) => `${couponsPath(promotionId)}/${id}`,
  defaultSort: ['createdAt', 'desc'],
  filters: [
    {
      name: 'state',
      label: 'admin.fields.status',
      all: 'admin.specials.anyState',
      choices: ({ t }) => couponStates.map((value) => ({ value, label: t(`promotions.couponStates.${value}`) })),
    },
  ],
  bulkActions: bulkActionsFor('coupons', updateCoupon, deleteCoupon),
  columns: [
    {
      label: 'admin.coupons.code',
      sort: ['code', 'asc'],
      cell: ({ code }) => <span className="wrap-anywhere">{code}</span>,
    },
    { label: 'admin.fields.status', cell: couponBadge },
    { label: 'admin.period.dates', secondary: true, cell: periodText },
    {
      label: 'admin.promotions.uses',
      sort: ['uses', 'desc'],
      numeric: true,
      cell: ({ uses, maxUses }, { t, decimal }) =>
        maxUses ? t('admin.coupons.usesOf', { uses, maxUses }) : decimal(uses),
    },
  ],
};
