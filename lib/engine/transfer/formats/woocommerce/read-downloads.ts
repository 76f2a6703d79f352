import { extensionOf, tidyName, withExtension } from '@/lib/engine/catalog/files/file-types';
import { fileLimits } from '@/lib/engine/catalog/files/limits';
import { productLimits } from '@/lib/engine/catalog/product-input';
import type { Row } from '@/lib/engine/transfer/files/table';
import type { FileDraft } from '@/lib/engine/transfer/products/import-downloads';
import { label } from './cells';
import type { WooFile } from './family';

/** Undefined for a row that is not downloadable, whose former files an export still lists. */
export function downloadsOf({ sheet, layout }: WooFile, row: Row): FileDraft[] | undefined {
  if (!sheet.typeOf(row).isDownloadable) return undefined;
  // No limit is written as a blank, 0 or -1.
  const limit = (column: 'downloadLimit' | 'downloadDays', most: number): number | null => {
    const value = sheet.raw(row, column) === 'n/a' ? null : sheet.integer(row, column);
    return value && value > 0 ? Math.min(value, most) : null;
  };
  const terms = {
    days: limit('downloadDays', fileLimits.days),
    maxDownloads: limit('downloadLimit', fileLimits.downloads),
  };
  const files = layout.downloads.flatMap((number) => {
    const source = sheet.text(row, `downloadUrl${number}`, productLimits.address);
    if (!source) return [];
    const fileName = source.split(/[?#]/)[0]?.split('/').at(-1) ?? '';
    const name = tidyName(label(sheet, row, `downloadName${number}`) ?? '') || tidyName(fileName) || String(number);
    return {
      name: withExtension(name.slice(0, fileLimits.name).toWellFormed(), extensionOf(fileName)),
      source,
      ...terms,
    };
  });
  if (files.length > fileLimits.perProduct)
    sheet.findings.error(row.number, 'tooManyDownloads', { maximum: fileLimits.perProduct });
  return files;
}
