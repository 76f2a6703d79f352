import { relationKinds } from '@/lib/engine/catalog/relations/schema';
import { customCell, customHeading } from '@/lib/engine/transfer/files/custom-columns';
import { withoutDoubt } from '@/lib/engine/transfer/files/numbers';
import {
  type ColumnName,
  type Field,
  headerOf,
  productKinds,
  translatedFields,
} from '@/lib/engine/transfer/formats/galleria/columns';
import {
  type Label,
  writeItem,
  writeList,
  writePair,
  writePath,
  writeTag,
  writeText,
} from '@/lib/engine/transfer/formats/galleria/notation';
import { type Cell, code, figure, type Heading, time } from '@/lib/platform/files/cells';
import { imageUrl } from '@/lib/platform/files/image-urls';
import { inLanguage, type Localized } from '@/lib/platform/i18n/localized';
import { toDecimal } from '@/lib/platform/money/amounts';
import type { Store } from '@/lib/platform/operations/define';
import { instantAt, secondAt, toMoment, wholeDayAt } from '@/lib/platform/time/wall-clock';
import { type ExportedLabel, type Labels, labelsOf, pathTo } from './product-labels';
import type { ExportedProduct, ExportedSpecial, ExportedValue, ExportedVariant } from './read-products';

export interface ProductSource extends ExportedProduct {
  labels: Labels;
}

/** It is filled in on a product's first row, or on each variant's. */
export interface ProductColumn extends ColumnName, Heading {
  ofProduct?(product: ProductSource): Cell;
  ofVariant?(variant: ExportedVariant, product: ProductSource): Cell;
}

export interface ProductLayout {
  store: Store;
  furtherLanguages: string[];
  options: number;
  hasSpecials: boolean;
}

type Unnamed = Omit<ProductColumn, 'name'>;

const WIDE = 32;
const TIME = 20;

const label = (text: string | null | undefined): Cell => code(writeText(text ?? ''));

export function productColumns(layout: ProductLayout): ProductColumn[] {
  const { store } = layout;
  const translations = layout.furtherLanguages.flatMap((language) =>
    columnsIn(language, layout)
      .filter(({ field }) => translatedFields.includes(field))
      .map((column) => ({ ...column, language })),
  );
  const last: Unnamed[] = [
    { field: 'addedAt', width: TIME, ofProduct: ({ addedAt }) => timeCell(addedAt, store) },
    { field: 'productKind', ofProduct: kindsOf },
    { field: 'textLanguage', ofProduct: () => store.language },
    { field: 'part' },
  ];
  const custom = store.customFields.product.map(
    (field): ProductColumn => ({
      field: 'customField',
      name: customHeading('Field', field),
      ofProduct: ({ customFields }) => customCell(field, customFields[field.code]),
    }),
  );
  const named = (column: Unnamed): ProductColumn => ({ ...column, name: headerOf(column) });
  return [...columnsIn(store.language, layout).map(named), ...custom, ...[...translations, ...last].map(named)];
}

function columnsIn(language: string, layout: ProductLayout): Unnamed[] {
  const { store } = layout;
  const amount = (minor: number | null): Cell => (minor === null ? null : figure(toDecimal(minor, store.currency)));
  const own = (text: Localized | undefined): string => text?.[language] ?? '';
  // Lists go by their items' names in the store's language, so there a name may stand in from another.
  const isMain = language === store.language;
  const named = ({ name, slug }: ExportedLabel): Label =>
    isMain ? { name: inLanguage(name, language), slug } : { name: own(name) };
  const path = (steps: ExportedLabel[]): string =>
    steps.some((step) => named(step).name) ? writePath(steps.map(named)) : '';
  const pair = (value: ExportedValue, attribute: ExportedLabel): string => {
    const text = isMain ? plainValue(value, inLanguage(attribute.unit ?? {}, language)) : undefined;
    const shown = text ?? own(value.text);
    return named(attribute).name || shown ? writePair(named(attribute), shown) : '';
  };
  const address = ({ key, sourceUrl }: ExportedProduct['images'][number]): string =>
    key ? store.url + imageUrl(key) : (sourceUrl ?? '');
  const option = (at: number): Unnamed[] => [
    { field: 'optionName', option: at + 1, ofVariant: (_variant, { optionNames }) => label(own(optionNames[at])) },
    { field: 'optionValue', option: at + 1, ofVariant: ({ optionValues }) => label(own(optionValues[at])) },
  ];

  return [
    { field: 'slug', width: WIDE, ofVariant: (_variant, { slug }) => code(slug) },
    { field: 'name', width: WIDE, ofProduct: ({ name }) => label(own(name)) },
    { field: 'published', ofProduct: ({ published }) => (published ? 'yes' : 'no') },
    ...Array.from({ length: layout.options }, (_, at) => option(at)).flat(),
    { field: 'sku', width: 18, ofVariant: ({ sku }) => label(sku) },
    { field: 'barcode', width: 16, ofVariant: ({ barcode }) => label(barcode) },
    { field: 'price', width: 11, ofVariant: ({ price }) => amount(price) },
    { field: 'listPrice', ofVariant: ({ listPrice }) => amount(listPrice) },
    { field: 'currency', ofVariant: () => store.currency },
    { field: 'stock', ofVariant: ({ stock }) => stock },
    { field: 'reorderLevel', ofVariant: ({ reorderLevel }) => reorderLevel },
    { field: 'weight', ofVariant: ({ weightGrams }) => weightGrams },
    { field: 'manufacturer', width: 20, ofProduct: ({ manufacturer }) => label(manufacturer) },
    { field: 'model', width: 14, ofProduct: ({ model }) => label(model) },
    {
      field: 'category',
      width: WIDE,
      ofProduct: ({ labels, categoryIds }) =>
        code(writeList(labelsOf(labels.categories, categoryIds).map((category) => path(pathTo(labels, category))))),
    },
    {
      field: 'tags',
      width: 24,
      ofProduct: ({ labels, tagIds }) =>
        code(writeList(labelsOf(labels.tags, tagIds).map((tag) => writeTag(named(tag))))),
    },
    { field: 'taxClass', ofProduct: ({ taxClass }) => code(taxClass) },
    { field: 'shipping', ofProduct: ({ shipping }) => shipping },
    { field: 'description', width: WIDE, ofProduct: ({ description }) => writeText(own(description)) },
    { field: 'image', width: WIDE, ofProduct: ({ images }) => writeList(images.map(address).map(writeItem)) },
    { field: 'imageAlt', ofProduct: ({ images }) => writeList(images.map(({ alt }) => writeItem(own(alt)))) },
    {
      field: 'variantImage',
      ofVariant({ image }, { images }) {
        const picture = image && images.find(({ key, sourceUrl }) => image === key || image === sourceUrl);
        return picture ? writeText(address(picture)) : null;
      },
    },
    {
      field: 'specifications',
      width: WIDE,
      ofProduct: (product) => writeList(valuesInOrder(product).map(([value, attribute]) => pair(value, attribute))),
    },
    ...relationKinds.toReversed().map(
      (field): Unnamed => ({
        field,
        ofProduct: ({ relations }) =>
          code(writeList(relations.flatMap(({ kind, slug }) => (kind === field ? slug : [])))),
      }),
    ),
    { field: 'externalUrl', ofProduct: ({ externalUrl }) => writeText(externalUrl ?? '') },
    { field: 'buttonText', ofProduct: ({ buttonText }) => writeText(own(buttonText)) },
    ...(layout.hasSpecials ? specialColumns(store, amount) : []),
  ];
}

function specialColumns(store: Store, amount: (minor: number | null) => Cell): Unnamed[] {
  const terms: [ofVariant: Field, ofProduct: Field, cell: (special: ExportedSpecial) => Cell][] = [
    ['specialPrice', 'productSpecialPrice', ({ price }) => amount(price)],
    [
      'specialPercent',
      'productSpecialPercent',
      ({ percentOff }) => (percentOff ? figure(withoutDoubt(percentOff)) : null),
    ],
    ['specialStarts', 'productSpecialStarts', ({ startsAt }) => timeCell(new Date(startsAt), store)],
    ['specialEnds', 'productSpecialEnds', ({ endsAt }) => (endsAt ? timeCell(new Date(endsAt), store, 'end') : null)],
  ];
  return [
    ...terms.map(
      ([field, , cell]): Unnamed => ({ field, width: TIME, ofVariant: ({ special }) => special && cell(special) }),
    ),
    ...terms.map(([, field, cell]): Unnamed => ({ field, ofProduct: ({ special }) => special && cell(special) })),
  ];
}

function timeCell(instant: Date, { timeZone }: Store, edge: 'start' | 'end' = 'start'): Cell {
  const exact = instant.toISOString();
  const shown = secondAt(instant, timeZone);
  if (shown.endsWith('00:00:00') && wholeDayAt(exact, timeZone, edge)) return time(toMoment(exact, timeZone, edge));
  // When the clocks go back, an hour comes twice, and only an offset tells which one is meant.
  return Math.abs(instant.getTime() - instantAt(shown, timeZone).getTime()) < 1000 ? time(shown) : exact;
}

function valuesInOrder({ specifications, labels }: ProductSource): [ExportedValue, ExportedLabel][] {
  return specifications
    .flatMap((value): [ExportedValue, ExportedLabel][] => {
      const attribute = labels.attributes.get(value.attributeId);
      return attribute ? [[value, attribute]] : [];
    })
    .sort(([, a], [, b]) => a.rank - b.rank);
}

/** Undefined for a text, which has its languages. */
function plainValue({ number, isYes }: ExportedValue, unit: string): string | undefined {
  if (isYes !== null) return isYes ? 'yes' : 'no';
  return number === null ? undefined : `${number} ${unit}`.trim();
}

function kindsOf({ variants, isGift, hasDownloads }: ProductSource): Cell {
  const is = { bundle: variants.some(({ isBundle }) => isBundle), gift: isGift, download: hasDownloads };
  return writeList(productKinds.filter((kind) => is[kind]));
}
