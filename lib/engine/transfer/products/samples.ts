import type { FieldChange } from '@/lib/engine/transfer/tally';
import type { Localized } from '@/lib/platform/i18n/localized';
import { textIn } from './texts';

/** A field, what it was unless it is new, and what it becomes. */
export type Pair = [field: FieldChange['field'], from: string | undefined, to: string];

/** Those that differ. Of something new, those that are filled in. */
export function changesOf(...pairs: (Pair | false | undefined)[]): FieldChange[] {
  return pairs.flatMap((pair) => {
    if (!pair) return [];
    const [field, from, to] = pair;
    return (from ?? '') === to ? [] : { field, from, to };
  });
}

const SHARED_START_SHOWN = 20;

/** In the import's language, or else in the first that changes. Long texts are shown from where they part. */
export function textChange(field: Pair[0], before: Localized | undefined, after: Localized, language: string): Pair {
  if (!before) return [field, undefined, textIn(after, language)];
  const code = [language, ...Object.keys(after)].find((each) => before[each] !== after[each]) ?? language;
  const plain = (text = ''): string => (field === 'description' ? text.replace(/(<[^<>]*>|\s)+/g, ' ').trim() : text);
  const isMarkupOnly = plain(before[code]) === plain(after[code]);
  const [from = '', to = ''] = [before[code], after[code]].map((text) => (isMarkupOnly ? text : plain(text)));
  let parting = 0;
  while (parting < to.length && from[parting] === to[parting]) parting += 1;
  const start = parting > 3 * SHARED_START_SHOWN ? parting - SHARED_START_SHOWN : 0;
  const shown = (text: string): string =>
    `${code === language ? '' : `${code}: `}${start ? '…' : ''}${text.slice(start)}`;
  return [field, from && shown(from), to && shown(to)];
}
