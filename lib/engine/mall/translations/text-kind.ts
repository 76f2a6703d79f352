import type { SQL } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import type { Panel } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';

/** Where some of a row's texts are kept. */
export interface TextField {
  label: MessageKey;
  column: PgColumn;
  /** For a column of another table, such as a product's pictures: that table's reference to the row's `key`. */
  via?: PgColumn;
  /** For texts that lie deeper in the column's JSON, the way to them. `*` is every item of a list. */
  within?: string[];
  /** One line, unless given. HTML is cleaned before it is stored. */
  format?: 'lines' | 'html';
  most: number;
  /** Shoppers tell things apart by these texts, so no two may be translated alike. */
  isDistinct?: true;
}

/** One list on the Translations screen. */
export interface TextKind {
  /** In its address. */
  code: string;
  title: MessageKey;
  /** Translating takes the same right to this panel as to the Translations panel. */
  panel: Panel;
  /** Tells the rows of its table apart, within their scope. */
  key: PgColumn;
  /** What a row is called, if not its first text. */
  caption?: PgColumn;
  /** The rows that are this store's to translate, if not all that it can see. */
  where?: SQL;
  fields: Record<string, TextField>;
  /** Which of these rows a sibling store shows too. Unless given, that is all rows of a shared catalogue. */
  sharedAmong?(context: StoreContext, keys: string[]): Promise<string[]>;
  /** Checks the row's texts together, or brings up to date whatever is derived from them. */
  afterSave?(context: StoreContext, key: string): Promise<void>;
}
