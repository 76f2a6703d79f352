export { getAuditRecord, getMallAuditRecord, listAudit, listMallAudit } from './audit-log';
export { getAuditSettings, updateAuditSettings } from './audit-settings';
export { getMail, getMallMail, listMallOutbox, listOutbox } from './outbox';
export { getOverview } from './overview';
export { getSalesByStore } from './sales-by-store';
