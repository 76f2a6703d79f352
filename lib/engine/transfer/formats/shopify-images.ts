import { productLimits } from '@/lib/engine/catalog/product-input';
import type { Row } from '@/lib/engine/transfer/files/table';
import type { ImageDraft } from '@/lib/engine/transfer/products/drafts';
import { isPictureAddress } from './recognise';
import type { ShopifyColumn, ShopifySheet } from './shopify-columns';

const LONGEST_ALT = productLimits.alt;

/** The gallery in position order, then the variants' own pictures. An address is kept once, and never fetched. */
export function readImages(sheet: ShopifySheet, rows: Row[]): ImageDraft[] {
  const gallery = rows
    .flatMap((row) => {
      const url = addressIn(sheet, row, 'image');
      if (!url) return [];
      return { url, alt: altIn(sheet, row), position: sheet.integer(row, 'imagePosition') ?? Number.MAX_SAFE_INTEGER };
    })
    .sort((a, b) => a.position - b.position);

  const images = new Map<string, ImageDraft>();
  for (const { url, alt } of gallery) if (!images.has(url)) images.set(url, { url, alt });
  for (const row of rows) {
    const url = addressIn(sheet, row, 'variantImage');
    if (url && !images.has(url)) images.set(url, { url });
  }
  return [...images.values()];
}

function addressIn(sheet: ShopifySheet, row: Row, column: ShopifyColumn): string | undefined {
  const value = sheet.raw(row, column);
  if (!value) return undefined;
  if (isPictureAddress(value)) return value;
  sheet.findings.warn(row.number, 'badImageAddress', { column: sheet.nameOf(column), value });
  return undefined;
}

function altIn(sheet: ShopifySheet, row: Row): string | undefined {
  const alt = sheet.raw(row, 'imageAlt');
  if (alt && alt.length > LONGEST_ALT) sheet.findings.warn(row.number, 'altShortened', { maximum: LONGEST_ALT });
  return alt === null ? '' : alt?.slice(0, LONGEST_ALT).toWellFormed();
}
