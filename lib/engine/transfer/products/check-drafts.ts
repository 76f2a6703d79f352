import type { Findings } from '@/lib/engine/transfer/findings';
import { keyOf, type ProductDraft } from './drafts';
import { textIn } from './texts';

/** The rules that hold for every format, and need no look at the catalogue. */
export function checkDrafts(drafts: ProductDraft[], language: string, findings: Findings): void {
  for (const { row, optionNames = [] } of drafts) {
    if (new Set(optionNames.map((name) => keyOf([textIn(name, language)]))).size < optionNames.length) {
      findings.error(row, 'repeatedOptionName');
    }
  }

  const withSku = drafts.flatMap(({ variants }) => variants.filter(({ sku }) => sku)).sort((a, b) => a.row - b.row);
  for (const [{ row, sku }, first] of repeats(withSku, ({ sku }) => keyOf([sku ?? '']))) {
    findings.warn(row, 'repeatedSku', { sku: sku ?? '', first: first.row });
  }
}

/** Each item that has the key of an earlier one, with that one. */
export function* repeats<Item>(items: Item[], key: (item: Item) => string): Generator<[Item, Item]> {
  const firsts = new Map<string, Item>();
  for (const item of items) {
    const first = firsts.get(key(item));
    if (first) yield [item, first];
    else firsts.set(key(item), item);
  }
}
