export { exportArchive } from './archive/export-archive';
export { runBackup } from './backup/backup-job';
export { getBackupState } from './backup/backup-state';
export {
  deleteBackup,
  downloadBackup,
  getBackup,
  listBackups,
  restoreBackup,
  startBackup,
  uploadBackup,
} from './backup/backups';
export { deleteUpload } from './delete-upload';
export { exportCustomers } from './exports/export-customers';
export { exportOrders } from './exports/export-orders';
export { exportProducts } from './exports/export-products';
export { listExports } from './exports/list-exports';
export { checkImport, confirmImport, getImport, getImportFindings, listImports, startImport } from './imports';
export { fetchPictures, sweepPictures } from './pictures/fetch-pictures';
export { listMissingPictures, retryPictures } from './pictures/staff-pictures';
export { unzipPictures } from './pictures/unzip-pictures';
export { runImport } from './run-import';
