export { getAuditRecord, getMallAuditRecord, listAudit, listMallAudit } from './audit-log';
export { getAuditSettings, updateAuditSettings } from './audit-settings';
export { getCustomerSales } from './customer-sales';
export { getOverview } from './overview';
export { getSalesByStore } from './sales-by-store';
