import { isPictureSource, productLimits } from '@/lib/engine/catalog/product-input';
import type { Row } from '@/lib/engine/transfer/files/table';
import { isPictureName, isWebAddress } from '@/lib/engine/transfer/pictures/picture-source';
import type { ImageDraft, ProductDraft } from '@/lib/engine/transfer/products/drafts';
import type { ShopifyColumn, ShopifySheet } from './columns';

const LONGEST_ALT = productLimits.alt;

/** The gallery in position order, then the variants' own pictures, each once. */
export function readImages(sheet: ShopifySheet, rows: Row[]): Pick<ProductDraft, 'images' | 'keepsImages'> {
  const gallery = rows
    .flatMap((row) => {
      const url = checkedPictureIn(sheet, row, 'image');
      if (!url) return [];
      return { url, alt: altIn(sheet, row), position: sheet.integer(row, 'imagePosition') ?? Number.MAX_SAFE_INTEGER };
    })
    .sort((a, b) => a.position - b.position);

  const images = new Map<string, ImageDraft>();
  for (const { url, alt } of gallery) if (!images.has(url)) images.set(url, { url, alt });
  for (const row of rows) {
    const url = checkedPictureIn(sheet, row, 'variantImage');
    if (url && !images.has(url)) images.set(url, { url });
  }
  return { images: [...images.values()], keepsImages: gallery.length === 0 };
}

/** An address, or the name of a file in a zip. */
export function pictureIn(sheet: ShopifySheet, row: Row, column: ShopifyColumn): string | undefined {
  // As a theme writes the addresses of Shopify's own pictures.
  const source = sheet.raw(row, column)?.replace(/^\/\//, 'https://');
  return source && isPictureSource(source) && (isWebAddress(source) || isPictureName(source)) ? source : undefined;
}

function checkedPictureIn(sheet: ShopifySheet, row: Row, column: ShopifyColumn): string | undefined {
  const [value, picture] = [sheet.raw(row, column), pictureIn(sheet, row, column)];
  if (value && !picture) sheet.findings.warn(row.number, 'badImageAddress', { column: sheet.nameOf(column), value });
  return picture;
}

function altIn(sheet: ShopifySheet, row: Row): string | undefined {
  const alt = sheet.raw(row, 'imageAlt');
  if (alt && alt.length > LONGEST_ALT) sheet.findings.warn(row.number, 'altShortened', { maximum: LONGEST_ALT });
  return alt === null ? '' : alt?.slice(0, LONGEST_ALT).toWellFormed();
}
