export { getAuditRecord, getMallAuditRecord, listAudit, listMallAudit } from './audit-log';
export { getAuditSettings, updateAuditSettings } from './audit-settings';
export { getCustomerSales } from './customer-sales';
export { recordMissedSearch, reportMissedSearch } from './missed-searches';
export { getOverview } from './overview';
export { exportReport, listReports, runReport } from './run-report';
export { getSalesByStore } from './sales-by-store';
export { sumTallies } from './sum-tallies';
