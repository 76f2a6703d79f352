import { productLimits } from '@/lib/engine/catalog/product-input';
import { isPictureAddress } from '@/lib/engine/transfer/formats/recognise';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { isWebAddress } from '@/lib/engine/transfer/pictures/picture-source';
import type { ImageDraft } from '@/lib/engine/transfer/products/drafts';
import type { Row, Shop } from './shop';

/** Where osCommerce 2.3 has large pictures of a product, its main one is a thumbnail of the first. */
export function picturesOf(product: Row<'products'>, shop: Shop, run: ImportRun): ImageDraft[] {
  const large = shop
    .where('products_images', 'products_id', product.products_id)
    .sort((a, b) => Number(a.sort_order) - Number(b.sort_order))
    .flatMap(({ image }) => image || []);
  const own = [product.products_image, product.products_image2, product.products_image3, product.products_image4];
  const names = new Set((large.length > 0 ? large : own).filter((name) => name && name !== 'none'));
  const references = [...names]
    .slice(0, productLimits.images)
    .flatMap((name) => referenceTo(name, product.row, run) ?? []);
  return references.map((url) => ({ url }));
}

function referenceTo(name: string, row: number, run: ImportRun): string | undefined {
  if (isWebAddress(name)) return isPictureAddress(name) ? name : undefined;
  const parts = name.split(/[\\/]/).filter((part) => part && part !== '.' && part !== '..');
  const path = parts.join('/');
  if (!path || path.length > productLimits.label || /\p{Cc}/u.test(path)) return undefined;
  if (run.pictures?.(path)) return path;
  run.findings.ask('oldShopAddress');
  const { oldShopAddress } = run.options;
  if (oldShopAddress) return folderAt(oldShopAddress) + parts.map(encodeURIComponent).join('/');
  run.findings.warnOnce(row, 'picturesByName');
  return path;
}

/** The address may be that of the shop, of one of its pages, or of its folder of pictures. */
function folderAt(address: string): string {
  const { origin, pathname } = new URL(address);
  return `${origin}${pathname.replace(/\/\w+\.(php|action|do|html)\b.*$/, '').replace(/(\/images)?\/?$/, '')}/images/`;
}
