import type { TaxClassDraft } from '@/lib/engine/transfer/tax/drafts';
import { slugFrom } from '@/lib/platform/text/slugs';

const shipped = new Map([
  ['', 'standard'],
  ['standard-rate', 'standard'],
  ['reduced-rate', 'reduced'],
  ['zero-rate', 'zero'],
]);

/** Products and rates name a class by the same slug, which is percent-encoded in scripts other than Latin. */
export function taxClassFrom(row: number, cell: string): TaxClassDraft {
  const words = decoded(cell).replaceAll('-', ' ').trim();
  const slug = slugFrom(words);
  return { row, code: shipped.get(slug) ?? slug, name: words.charAt(0).toUpperCase() + words.slice(1) };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text).replace(/\p{Cc}/gu, '');
  } catch {
    return text;
  }
}
