import type { TableFormat, TextFormat, ZipFormat } from './format';
import { galleriaOrders } from './galleria/orders';
import { pictureZip } from './picture-zip';
import { shopifyCustomers } from './shopify-customers';
import { shopifyProducts } from './shopify-products';
import { spreadsheetCustomers } from './spreadsheet/customers';
import { spreadsheetProducts } from './spreadsheet/products';

export { unknownTable } from './spreadsheet/unknown-table';

/** In each list, the first that recognises a file reads it. */
export const tableFormats: TableFormat[] = [
  galleriaOrders,
  shopifyCustomers,
  shopifyProducts,
  spreadsheetProducts,
  spreadsheetCustomers,
];

export const textFormats: TextFormat[] = [];

export const zipFormats: ZipFormat[] = [pictureZip];
