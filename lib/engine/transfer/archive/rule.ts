import type { SQL } from 'drizzle-orm';
import type { Kind } from '@/lib/engine/transfer/tally';
import type { Store } from '@/lib/platform/operations/define';

/** Columns that make two rows the same one. Text is compared without case, and translated text in the store's language. */
export interface NaturalKey {
  columns: string[];
  /** Otherwise a row with a null in them is the same as no other. */
  takesNulls?: true;
  /** A boolean column: the key holds only for rows where it is true. */
  onlyIf?: string;
}

/** What a rule may depend on. */
export interface Arrival {
  store: Store;
  isSuperUser: boolean;
  /** It has neither products nor orders. */
  isFresh: boolean;
  /** The archive's exchange rates hold here, and whoever imports may set them. */
  takesRates: boolean;
}

/**
 * What an archive must know of a table beyond its declaration. Without a rule, a row is known by its id or a unique
 * constraint, and is added or updated. In the SQL, `given` is the archive's row, with its ids remapped, and `here` the
 * store's; `mine` is a row that is being exported.
 */
export interface Rule {
  /** Narrows the rows that are exported. */
  exportsIf?: SQL;
  /** Exported in a column's place. */
  exportsAs?: Record<string, SQL>;
  /** Columns that hold ids without a foreign key, anywhere in their value, and whose ids those are. */
  mentions?: Record<string, string>;
  /** In place of the unique constraints. They are tried in order. */
  keys?: NaturalKey[];
  /** For a table without a primary key. */
  identity?: string[];

  /** The column that names the row which this one is a part of. */
  partOf?: string;
  /** `replaced`: the archive's parts replace those of a whole that is here. `fixed`: only a new whole gets any. */
  parts?: 'replaced' | 'fixed';
  /** Rows here that go unless the archive has them. */
  replaces?(arrival: Arrival): SQL;
  /** Rows of the archive that are not taken. */
  leavesOut?(arrival: Arrival): SQL;
  /** A row that names one which is not here is left out, where it would be an error. */
  isDispensable?: true;
  /** Written in a column's place, for a new row. */
  adds?(arrival: Arrival): Record<string, SQL>;
  /** Of a row that is here, only these columns change. */
  updates?: string[];
  /** Or all but these. */
  keeps?(arrival: Arrival): string[];
  /** Written in a column's place, for a row that is here. */
  merges?: Record<string, SQL>;
  updatesIf?: SQL;
  /** Its rows are staged, and a step of its own writes them. */
  isWrittenApart?: true;

  /** Unless given, a part is not counted, and any other row counts as its kind of data. */
  countsAs?: Kind | null;
}
