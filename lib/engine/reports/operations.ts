export { getAuditRecord, getMallAuditRecord, listAudit, listMallAudit } from './audit-log';
export { getAuditSettings, updateAuditSettings } from './audit-settings';
export { getOverview } from './overview';
export { getSalesByStore } from './sales-by-store';
