import { listPromotions } from '@/lib/engine/pricing/promotions/read-promotions';
import { defineReport } from '@/lib/engine/reports/define-report';
import { appliedBy, appliedColumns, promotionLink } from './applied-promotions';
import { named } from './parts';

export const promotionsReport = defineReport({
  ...named('promotions'),
  timing: 'period',
  needs: [listPromotions],
  columns: { promotion: { label: 'admin.reports.columns.promotion', type: 'text' }, ...appliedColumns },
  figures: ['discount', 'uses'],
  link: promotionLink,
  rows: (query, { language }) => appliedBy('id', query, language),
});
