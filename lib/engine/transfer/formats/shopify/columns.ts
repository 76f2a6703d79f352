import type { Layout, Sheet } from '@/lib/engine/transfer/files/sheet';
import { headerKey } from '@/lib/engine/transfer/files/table';

/** The columns that say which product and variant a row is: each one's old header, then its new one. */
export const identifyingNames = {
  slug: ['Handle', 'URL handle'],
  name: ['Title'],
  optionName1: ['Option1 Name'],
  optionValue1: ['Option1 Value'],
  optionName2: ['Option2 Name'],
  optionValue2: ['Option2 Value'],
  optionName3: ['Option3 Name'],
  optionValue3: ['Option3 Value'],
  sku: ['Variant SKU', 'SKU'],
};

const names = {
  ...identifyingNames,
  description: ['Body (HTML)', 'Description'],
  manufacturer: ['Vendor'],
  category: ['Type', 'Custom Product Type'],
  fallbackCategory: ['Product Category', 'Standardized Product Type', 'Standard Product Type'],
  collection: ['Collection'],
  tags: ['Tags'],
  published: ['Published', 'Published on online store'],
  status: ['Status'],
  giftCard: ['Gift Card'],
  barcode: ['Variant Barcode', 'Barcode', 'Variant Barcodes', 'Barcodes'],
  price: ['Variant Price', 'Price'],
  listPrice: ['Variant Compare At Price', 'Compare-at price'],
  weight: ['Variant Grams', 'Weight value (grams)'],
  shownWeightUnit: ['Variant Weight Unit', 'Weight unit for display'],
  tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
  stock: ['Variant Inventory Qty', 'Inventory quantity'],
  stockPolicy: ['Variant Inventory Policy', 'Continue selling when out of stock', 'Inventory policy'],
  needsShipping: ['Variant Requires Shipping', 'Requires shipping'],
  isTaxed: ['Variant Taxable', 'Charge tax'],
  image: ['Image Src', 'Product image URL'],
  imagePosition: ['Image Position'],
  imageAlt: ['Image Alt Text'],
  variantImage: ['Variant Image', 'Variant image URL'],
};

export type ShopifyColumn = keyof typeof names | 'accessories' | 'crossSells';
export type ShopifySheet = Sheet<ShopifyColumn>;

export type IdentifyingColumn = keyof typeof identifyingNames;
/** A sheet of products or of inventory. */
export type IdentifyingSheet = Pick<Sheet<IdentifyingColumn>, 'raw' | 'text' | 'reject' | 'nameOf' | 'findings'>;

export function shopifyLayout(header: string[]): Layout<ShopifyColumn> {
  // A metafield's header has a label in the shop's language, and then its key.
  const recommended = (kind: string): string[] =>
    header.filter((cell) => headerKey(cell).endsWith(`shopifydiscoveryproductrecommendation${kind}products`));
  const metafields = { accessories: recommended('complementary'), crossSells: recommended('related') };
  return { names: { ...names, ...metafields }, amounts: ['price', 'listPrice'] };
}

const known = new Set(Object.values(names).flat().map(headerKey));
/** Any spreadsheet may have a Title and a Price. Only Shopify's have these. */
const DISTINCTIVE = /^(variant|option\d|bodyhtml|imagesrc|productimageurl|compareatprice|publishedon|inventorytracker)/;

export function isShopifyHeader(cells: string[]): boolean {
  const all = cells.map(headerKey);
  const keys = all.filter((key) => known.has(key));
  const has = (column: keyof typeof names): boolean => names[column].some((name) => keys.includes(headerKey(name)));
  const isDistinctive = keys.some((key) => DISTINCTIVE.test(key));
  if (all.includes('name') && !has('name') && !isDistinctive) return false;
  return has('slug') ? keys.length > 1 : has('name') && isDistinctive;
}
