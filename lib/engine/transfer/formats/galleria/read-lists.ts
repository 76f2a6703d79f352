import { isPictureSource, productLimits } from '@/lib/engine/catalog/product-input';
import { relationKinds } from '@/lib/engine/catalog/relations/schema';
import type { Row } from '@/lib/engine/transfer/files/table';
import type { ImageDraft, LabelDraft, ProductDraft, SpecificationDraft } from '@/lib/engine/transfer/products/drafts';
import { IMAGE_KEY } from '@/lib/platform/files/image-urls';
import type { Localized } from '@/lib/platform/i18n/localized';
import type { Field } from './columns';
import { type Label, readItem, readLabel, readList, readPair, readPath } from './notation';
import type { ProductRows } from './product-rows';
import type { ColumnKey, ProductSheet } from './product-sheet';

interface List {
  row: Row;
  key: ColumnKey;
  language: string;
  items: string[];
}

const OWN_PICTURE = /^https?:\/\/[^/]+\/media\/([\da-f]{32})\/\d+\.webp$/;

function listsOf(rows: ProductRows, field: Field, language: string): List[] {
  return rows.sheet.columnsOf(field).flatMap(({ key, language: own = language }) => {
    const row = rows.rowFor(key);
    return row ? { row, key, language: own, items: readList(rows.sheet.raw(row, key) ?? '') } : [];
  });
}

/** A list that goes with another item by item is of no use once only one of them has been edited. */
function pairedWith({ sheet }: ProductRows, leader: List, lists: List[]): List[] {
  return lists.filter(({ row, key, items }) => {
    if (key === leader.key) return false;
    if (items.length === 0 || items.length === leader.items.length) return true;
    sheet.findings.warnOnce(row.number, 'listsDiffer', { column: sheet.nameOf(key), other: sheet.nameOf(leader.key) });
    return false;
  });
}

/** The list that says which items there are, and its translations. */
function translatedList(rows: ProductRows, field: Field, language: string): [List, List[]] | [] {
  const lists = listsOf(rows, field, language);
  const leader = lists.find(({ key }) => key === field);
  return leader ? [leader, pairedWith(rows, leader, lists)] : [];
}

type Translation<Value> = [language: string, value: Value | undefined];

function labelDraft(rows: ProductRows, leader: List, label: Label, others: Translation<Label>[]): LabelDraft {
  const names = [...others, [leader.language, label] as const].flatMap(([language, each]) =>
    each?.name.trim() ? [[language, rows.sheet.fitting(leader.row, leader.key, each.name, productLimits.label)]] : [],
  );
  return { name: Object.fromEntries(names), slug: label.slug };
}

export function readCategories(rows: ProductRows, language: string): LabelDraft[][] | undefined {
  const [leader, translations = []] = translatedList(rows, 'category', language);
  return leader?.items.flatMap((item, at) => {
    const path = readPath(item);
    const others = translations
      .map(({ language, items }) => [language, readPath(items[at] ?? '')] as const)
      .filter(([, other]) => other.length === path.length);
    const drafts = path.flatMap((label, step) =>
      label.name
        ? labelDraft(
            rows,
            leader,
            label,
            others.map(([language, other]) => [language, other[step]]),
          )
        : [],
    );
    return drafts.length > 0 ? [drafts] : [];
  });
}

export function readTags(rows: ProductRows, language: string): LabelDraft[] | undefined {
  const [leader, translations = []] = translatedList(rows, 'tags', language);
  return leader?.items.flatMap((item, at) => {
    const others = translations.map(
      ({ language, items }): Translation<Label> => [language, readLabel(items[at] ?? '')],
    );
    return item ? labelDraft(rows, leader, readLabel(item), others) : [];
  });
}

export function readSpecifications(rows: ProductRows, language: string): SpecificationDraft[] | undefined {
  const [leader, translations = []] = translatedList(rows, 'specifications', language);
  return leader?.items.flatMap((item, at) => {
    const pair = readPair(item);
    if (!pair?.label.name)
      return (item && rows.sheet.reject(leader.row, leader.key, 'notASpecification', { item })) || [];
    const others = translations.map(({ language, items }) => [language, readPair(items[at] ?? '')] as const);
    const value: Localized = Object.fromEntries([
      ...others.map(([language, other]) => [language, other?.value ?? '']),
      [leader.language, pair.value],
    ]);
    const names = others.map(([language, other]): Translation<Label> => [language, other?.label]);
    return { ...labelDraft(rows, leader, pair.label, names), value: Object.values(value).some(Boolean) ? value : null };
  });
}

/** An address of a Galleria's own picture gives its key too, so that a mall which holds it need not fetch it. */
export function pictureAt(sheet: ProductSheet, row: Row, key: ColumnKey, address: string): ImageDraft | undefined {
  if (IMAGE_KEY.test(address)) return { key: address };
  if (isPictureSource(address)) return { url: address, key: OWN_PICTURE.exec(address)?.[1] };
  return void sheet.findings.warn(row.number, 'badImageAddress', { column: sheet.nameOf(key), value: address });
}

export function readImages(rows: ProductRows, language: string): ImageDraft[] | undefined {
  const { sheet } = rows;
  const [leader] = listsOf(rows, 'image', language);
  if (!leader) return undefined;
  const alts = leader.items.length > 0 ? pairedWith(rows, leader, listsOf(rows, 'imageAlt', language)) : [];
  return leader.items.flatMap((item, at) => {
    const picture = item && pictureAt(sheet, leader.row, leader.key, readItem(item));
    if (!picture) return [];
    const alt = alts.map(({ row, key, language, items }) => [
      language,
      sheet.fitting(row, key, readItem(items[at] ?? ''), productLimits.alt),
    ]);
    return { ...picture, alt: alt.length > 0 ? Object.fromEntries(alt) : undefined };
  });
}

export function readRelations(rows: ProductRows): ProductDraft['relations'] {
  const lists = relationKinds.flatMap((kind) =>
    listsOf(rows, kind, '').map(({ items }) => [
      kind,
      items.filter(Boolean).map((slug) => ({ slug: slug.toLowerCase() })),
    ]),
  );
  return lists.length > 0 ? Object.fromEntries(lists) : undefined;
}
