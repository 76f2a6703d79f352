import type { Layout, Sheet } from '@/lib/engine/transfer/files/sheet';
import { headerKey } from '@/lib/engine/transfer/files/table';

/** Each column's old header, then its new one where that differs. */
const names = {
  handle: ['Handle', 'URL handle'],
  title: ['Title'],
  description: ['Body (HTML)', 'Description'],
  vendor: ['Vendor'],
  type: ['Type', 'Custom Product Type'],
  category: ['Product Category', 'Standardized Product Type'],
  published: ['Published', 'Published on online store'],
  status: ['Status'],
  option1Name: ['Option1 Name'],
  option1Value: ['Option1 Value'],
  option2Name: ['Option2 Name'],
  option2Value: ['Option2 Value'],
  option3Name: ['Option3 Name'],
  option3Value: ['Option3 Value'],
  sku: ['Variant SKU', 'SKU'],
  barcode: ['Variant Barcode', 'Barcode'],
  price: ['Variant Price', 'Price'],
  compareAt: ['Variant Compare At Price', 'Compare-at price'],
  grams: ['Variant Grams', 'Weight value (grams)'],
  tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
  quantity: ['Variant Inventory Qty', 'Inventory quantity'],
  policy: ['Variant Inventory Policy', 'Continue selling when out of stock', 'Inventory policy'],
  requiresShipping: ['Variant Requires Shipping', 'Requires shipping'],
  taxable: ['Variant Taxable', 'Charge tax'],
  image: ['Image Src', 'Product image URL'],
  imagePosition: ['Image Position'],
  imageAlt: ['Image Alt Text'],
  variantImage: ['Variant Image', 'Variant image URL'],
};

export type ShopifyColumn = keyof typeof names;
export type ShopifySheet = Sheet<ShopifyColumn>;

export const shopifyLayout: Layout<ShopifyColumn> = { names, amounts: ['price', 'compareAt'] };

const known = new Set(Object.values(names).flat().map(headerKey));
/** Any spreadsheet may have a Title and a Price. Only Shopify's have these. */
const DISTINCTIVE = /^(variant|option\d|bodyhtml|imagesrc|productimageurl|compareatprice|publishedon|inventorytracker)/;

export function isShopifyHeader(cells: string[]): boolean {
  const all = cells.map(headerKey);
  const keys = all.filter((key) => known.has(key));
  const has = (column: ShopifyColumn): boolean => names[column].some((name) => keys.includes(headerKey(name)));
  const isInventoryExport = all.includes('coo') && !has('price');
  const isOwnSpreadsheet = all.includes('name') && !has('title') && !keys.some((key) => DISTINCTIVE.test(key));
  if (isInventoryExport || isOwnSpreadsheet) return false;
  return has('handle') ? keys.length > 1 : has('title') && keys.some((key) => DISTINCTIVE.test(key));
}
