import type { Job } from '@/lib/engine/upkeep/schedules/define-job';
import { alsoBought } from './also-bought';
import { backup } from './backup';
import { customerTags } from './customer-tags';
import { expiredDownloads, unusedDownloadFiles } from './downloads';
import { expiredLogins, expiredStaffLogins } from './expired-logins';
import { forgottenCarts } from './forgotten-carts';
import { housekeeping } from './housekeeping';
import { inactiveCustomers } from './inactive-customers';
import { oldAuditRecords, oldMallAuditRecords } from './old-audit-records';
import { oldGatewayHistory } from './old-gateway-history';
import { oldJobLogs, oldMallJobLogs } from './old-job-logs';
import { oldMail, oldMallMail } from './old-mail';
import { unpaidOrders } from './unpaid-orders';

const ofStores = [
  ...[unpaidOrders, alsoBought, forgottenCarts, expiredDownloads, customerTags, inactiveCustomers, expiredLogins],
  ...[oldMail, oldGatewayHistory, oldAuditRecords, oldJobLogs],
];
const ofMall = [
  ...[backup, housekeeping, unusedDownloadFiles, expiredStaffLogins],
  ...[oldMallMail, oldMallAuditRecords, oldMallJobLogs],
];

/** In the order of the screens. */
export const standardJobs: Job[] = [...ofStores, ...ofMall];
