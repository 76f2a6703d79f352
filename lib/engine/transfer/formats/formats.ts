import { storeArchive } from '@/lib/engine/transfer/archive/import-archive';
import type { TableFormat, TextFormat, ZipFormat } from './format';
import { galleriaOrders } from './galleria/orders';
import { galleriaProducts } from './galleria/products';
import { oscommerce } from './oscommerce/oscommerce';
import { pictureZip } from './picture-zip';
import { shopifyCustomers } from './shopify/customers';
import { shopifyInventory } from './shopify/inventory';
import { shopifyProducts } from './shopify/products';
import { spreadsheetCustomers } from './spreadsheet/customers';
import { spreadsheetProducts } from './spreadsheet/products';
import { wooProducts } from './woocommerce/products';
import { wooTaxRates } from './woocommerce/tax-rates';

export { unknownTable } from './spreadsheet/unknown-table';

/** In each list, the first that recognises a file reads it. */
export const tableFormats: TableFormat[] = [
  galleriaProducts,
  galleriaOrders,
  wooTaxRates,
  wooProducts,
  shopifyCustomers,
  shopifyInventory,
  shopifyProducts,
  spreadsheetProducts,
  spreadsheetCustomers,
];

export const textFormats: TextFormat[] = [oscommerce];

export const zipFormats: ZipFormat[] = [storeArchive, pictureZip];
