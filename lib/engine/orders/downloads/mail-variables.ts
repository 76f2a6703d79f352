import { formatFileSize } from '@/lib/engine/catalog/files/file-size';
import type { MailDownload } from '@/lib/engine/mail/variables';
import type { StoreContext } from '@/lib/platform/operations/define';
import { downloadsOf } from './download-rows';

export async function mailedDownloads(context: StoreContext, orderId: string): Promise<MailDownload[]> {
  const { language, store } = context;
  const day = new Intl.DateTimeFormat(language, { dateStyle: 'long', timeZone: store.timeZone });
  return (await downloadsOf(context, orderId))
    .filter(({ state }) => state !== 'refunded')
    .map(({ name, bytes, expiresAt, maxDownloads }) => ({
      name,
      size: formatFileSize(bytes, language),
      until: expiresAt && day.format(new Date(expiresAt)),
      maxDownloads,
    }));
}
