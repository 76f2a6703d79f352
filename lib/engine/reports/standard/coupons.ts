import { listCoupons } from '@/lib/engine/pricing/promotions/read-coupons';
import { defineReport } from '@/lib/engine/reports/define-report';
import { appliedBy, appliedColumns, promotionLink } from './applied-promotions';
import { named } from './parts';

export const couponsReport = defineReport({
  ...named('coupons'),
  timing: 'period',
  needs: [listCoupons],
  columns: {
    coupon: { label: 'admin.reports.columns.coupon', type: 'text' },
    promotion: { label: 'admin.reports.columns.promotion', type: 'text', rank: 'secondary' },
    ...appliedColumns,
  },
  figures: ['uses', 'discount'],
  link: promotionLink,
  rows: (query, { language }) => appliedBy('couponId', query, language),
});
