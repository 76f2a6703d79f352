import { headerKey } from '@/lib/engine/transfer/files/table';
import { languageCode } from '@/lib/platform/i18n/language-codes';

/** Programs are written against these, so they are the same in every language. `#` is an option's number, or a custom field's code. */
const headers = {
  slug: 'Slug (Galleria)',
  name: 'Name',
  published: 'Published',
  optionName: 'Option # name',
  optionValue: 'Option # value',
  sku: 'SKU',
  barcode: 'Barcode',
  price: 'Price',
  listPrice: 'List price',
  currency: 'Currency',
  stock: 'Stock',
  reorderLevel: 'Reorder level',
  weight: 'Weight (g)',
  variantImage: 'Variant picture',
  manufacturer: 'Manufacturer',
  model: 'Model',
  category: 'Categories',
  tags: 'Tags',
  taxClass: 'Tax class',
  shipping: 'Shipping',
  description: 'Description HTML',
  image: 'Pictures',
  imageAlt: 'Picture descriptions',
  specifications: 'Specifications',
  upSells: 'Up-sells',
  crossSells: 'Cross-sells',
  accessories: 'Accessories',
  dependents: 'Dependent products',
  members: 'Group members',
  externalUrl: 'External address',
  buttonText: 'Button text',
  specialPrice: 'Special price',
  specialPercent: 'Special percent off',
  specialStarts: 'Special starts',
  specialEnds: 'Special ends',
  productSpecialPrice: 'Product special price',
  productSpecialPercent: 'Product special percent off',
  productSpecialStarts: 'Product special starts',
  productSpecialEnds: 'Product special ends',
  customField: 'Field: #',
  addedAt: 'Added at',
  productKind: 'Kind',
  textLanguage: 'Language',
  part: 'Part',
};

export type Field = keyof typeof headers;

/** These have a further column for each further language: `Name (de)`. */
export const translatedFields: Field[] = [
  'name',
  'optionName',
  'optionValue',
  'category',
  'tags',
  'description',
  'imageAlt',
  'specifications',
  'buttonText',
];

/** What makes a product more than a table can hold. */
export const productKinds = ['bundle', 'gift', 'download'] as const;

export interface ColumnName {
  field: Field;
  /** From 1. */
  option?: number;
  /** Without one, the column is in the language that its product's `Language` names. */
  language?: string;
}

export function headerOf({ field, option, language }: ColumnName): string {
  const header = headers[field].replace('#', String(option));
  return language ? `${header} (${language})` : header;
}

const fieldsByKey = new Map(Object.entries(headers).map(([field, header]) => [headerKey(header), field as Field]));

function withoutLanguage(header: string): ColumnName | undefined {
  const [, option, part] = /^option([1-9]\d?)(name|value)$/.exec(headerKey(header)) ?? [];
  if (option) return { field: part === 'name' ? 'optionName' : 'optionValue', option: Number(option) };
  const field = fieldsByKey.get(headerKey(header));
  return field && !headers[field].includes('#') ? { field } : undefined;
}

export function columnNamed(header: string): ColumnName | undefined {
  const [, start = '', code] = /^([^(]*)\(([^()]+)\)\s*$/.exec(header) ?? [];
  const column = withoutLanguage(start);
  const language = column && translatedFields.includes(column.field) ? languageCode.safeParse(code).data : undefined;
  return column && language ? { ...column, language } : withoutLanguage(header);
}

/** By one header that no other file has, so that a merchant may delete any other column. */
export const isGalleriaHeader = (cells: string[]): boolean =>
  cells.some((cell) => headerKey(cell) === headerKey(headers.slug));
