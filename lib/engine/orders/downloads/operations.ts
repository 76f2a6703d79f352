export { fetchMyDownload, listMyDownloads, listMyOrderDownloads } from './shopper-downloads';
export { listOrderDownloads, resetDownload } from './staff-downloads';
