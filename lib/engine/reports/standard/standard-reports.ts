import type { Report } from '@/lib/engine/reports/define-report';
import { couponsReport } from './coupons';
import { customersReport } from './customers';
import { lowStockReport } from './low-stock';
import { productsReport } from './products';
import { promotionsReport } from './promotions';
import { returnsReport } from './returns';
import { salesReport } from './sales';
import { searchesReport } from './searches';
import { statusesReport } from './statuses';
import { taxReport } from './tax';

/** In the order in which the admin lists them. */
export const standardReports: Report[] = [
  salesReport,
  statusesReport,
  productsReport,
  customersReport,
  taxReport,
  promotionsReport,
  couponsReport,
  returnsReport,
  lowStockReport,
  searchesReport,
];
