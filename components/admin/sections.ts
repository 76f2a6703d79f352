import type { Messages } from '@/lib/platform/i18n/messages';

type AdminMessages = Messages['admin'];

/** A panel's name is both its address under `/admin` and its section of the messages, which must hold these keys. */
export type SectionWith<Key extends string> = {
  [Section in keyof AdminMessages]: [Key] extends [keyof AdminMessages[Section]] ? Section : never;
}[keyof AdminMessages];

/** Ends in `/edit`, so that an item whose key is "new" has an address too. */
export function editPath(panel: string, key: string): string {
  return `/admin/${panel}/${encodeURIComponent(key)}/edit`;
}
