import { productLimits } from '@/lib/engine/catalog/product-input';
import { plainText, shortened } from '@/lib/platform/text/plain-text';
import { instantAt } from '@/lib/platform/time/wall-clock';

/** osCommerce prints names as HTML, so merchants write `&amp;` and `<b>` in them. */
export function labelOf(html: string): string {
  const start = html.slice(0, 10 * productLimits.label);
  const text = /&#?\w+;|<\/?[a-z][^<>]*>/i.test(start) ? plainText(start) : start;
  return shortened(
    text
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .toWellFormed(),
    productLimits.label,
  );
}

/** As `2008-01-31T09:30:00`. Undefined for a blank, a date of zeros, and any other that no calendar has. */
export function timeOf(value: string): string | undefined {
  const [, day, time = '00:00:00'] = /^((?:19|2\d)\d\d-\d\d-\d\d)(?:[ T](\d\d:\d\d:\d\d))?/.exec(value) ?? [];
  const moment = `${day}T${time}`;
  const parsed = Date.parse(`${moment}Z`);
  return !Number.isNaN(parsed) && new Date(parsed).toISOString().startsWith(moment) ? moment : undefined;
}

/** A dump's times name no zone, so they are taken to be the store's. */
export function instantOf(value: string, timeZone: string): Date | undefined {
  const time = timeOf(value);
  return time ? instantAt(time, timeZone) : undefined;
}

/** Whether a column names a row. osCommerce writes 0 as often as null. */
export const isSet = (id: string): boolean => Number(id) > 0;
