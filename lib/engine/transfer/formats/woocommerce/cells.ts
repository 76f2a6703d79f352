import { LRUCache } from 'lru-cache';
import { productLimits } from '@/lib/engine/catalog/product-input';
import type { Cell } from '@/lib/engine/transfer/files/sheet';
import type { Row } from '@/lib/engine/transfer/files/table';
import { plainText } from '@/lib/platform/text/plain-text';
import type { WooColumn } from './columns';
import type { WooSheet } from './sheet';

const entities = new LRUCache<string, string>({ max: 500, memoMethod: (entity) => plainText(entity) || ' ' });

/** WordPress stores names as HTML, and an export writes a comma that divides nothing as `\,`. */
export function plain(text: string): string {
  return text
    .replaceAll('\\,', ',')
    .replace(/<br ?\/?>/g, ' ')
    .replace(/<\/?(b|i|em|strong|span|small|sup|sub)( [^<>]*)?>/g, '')
    .replace(/&(amp;)?(#?\w{2,10};)/g, (_all, _twice, name) => entities.memo(`&${name}`))
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
}

export function label(sheet: WooSheet, row: Row, column: WooColumn, maximum = productLimits.label): Cell<string> {
  const text = sheet.raw(row, column);
  return text && (withinLimit(sheet, row, column, plain(text), maximum) || null);
}

export function withinLimit(
  sheet: WooSheet,
  row: Row,
  column: WooColumn,
  text: string,
  maximum = productLimits.label,
): string {
  if (text.length > maximum) sheet.reject(row, column, 'tooLong', { maximum });
  return text.slice(0, maximum).toWellFormed();
}

/** As they are written. Undefined when the file lacks the column. */
export function itemsOf(sheet: WooSheet, row: Row, column: WooColumn): string[] | undefined {
  const text = sheet.raw(row, column);
  return text === undefined ? undefined : (text ?? '').split(/(?<!\\),/).flatMap((item) => item.trim() || []);
}

export function labelsOf(sheet: WooSheet, row: Row, column: WooColumn): string[] | undefined {
  const labels = itemsOf(sheet, row, column)?.map((item) => withinLimit(sheet, row, column, plain(item)));
  return labels && [...new Set(labels.filter(Boolean))];
}

/** `Clothing > T-shirts, Music` is two paths. */
export function pathsOf(sheet: WooSheet, row: Row, column: WooColumn): string[][] | undefined {
  return itemsOf(sheet, row, column)
    ?.map((path) => path.split('>').flatMap((name) => withinLimit(sheet, row, column, plain(name)) || []))
    .filter((path) => path.length > 0);
}

/** 1 is published, 0 private, -1 a draft and 2 waiting for review. */
export function statusOf(sheet: WooSheet, row: Row): 'published' | 'private' | 'draft' | undefined {
  if (/^(-1|2)(\.0+)?$/.test(sheet.word(row, 'published'))) return 'draft';
  const isPublished = sheet.flag(row, 'published');
  return isPublished === undefined ? undefined : isPublished ? 'published' : 'private';
}
