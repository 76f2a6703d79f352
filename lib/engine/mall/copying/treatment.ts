import type { SQL } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';

/** The kinds of row that a preview of a change of sharing counts. */
export const previewedRows = ['customers', 'addresses', 'groups', 'taxRates', 'products', 'manufacturers'] as const;

/** What a change of sharing does with a table of a pool or a catalogue. */
export interface Move {
  /**
   * Which rows a store takes along when siblings stay behind: all; those that its own rows refer to; the parts of those;
   * or none. A store that has no siblings takes every row.
   */
  takes: 'all' | 'used' | 'parts' | 'none';
  /** For `used`: widens a select of those rows' ids by the rows of the same table that they cannot do without. */
  withNeeds?(ids: SQL, scopeId: string): SQL;
  /** A store that joins others gives up its own rows, and goes by theirs. */
  adoptsOnJoining?: true;
  /** When the row `mine` is one with `theirs`, which then stands for both. `mapped` gives an id as it will be. */
  mergesIf?(mapped: (column: SQL) => SQL): SQL;
  /** Selects pairs of `id` and `needed` in the scope that is left. A row merges only if all that it needs merge too. */
  mergesOnlyWith?(scopeId: string): SQL;
  /** The parts of a row that has merged are left out. */
  endsWithMerge?: true;
  /** Over `mine`: the parts that are taken along in spite of `endsWithMerge`. */
  survivesIf?(storeId: string): SQL;
  /** A unique column that gets a suffix where it would clash. */
  renames?: string;
  /** Its `custom_fields` go by the codes of that table's rows, and follow one that is renamed. */
  hasValuesOf?: PgTable;
  /** Rows that are deleted from the scope that is left, once the store has gone. */
  sweeps?: SQL;
  /** `label` names the row `mine` for a person. */
  preview?: { as: (typeof previewedRows)[number]; label: SQL };
}

export interface Treatment {
  table: PgTable;
  /** A pool's or a catalogue's rows are copied only for a clone that does not share them, and only the store's part. */
  clone: 'copy' | 'skip';
  /** The duplicate of a product gets the cloned rows that hang on it, unless this says otherwise. */
  duplicate?: 'skip';
  /**
   * `stays`: nothing happens, as to the mall's tables. `follows`: a store's rows are pointed at its new scope.
   * `ends`: the rows are given up.
   */
  sharing: 'stays' | 'follows' | 'ends' | Move;
  /**
   * For a table that `follows`: naming a sibling's customer or manufacturer here does not make it `used`. The row is
   * given up if that one stays behind.
   */
  isMereNote?: true;
  /** Whether the rows belong in a store's archive, and which columns never do. */
  export: 'include' | 'skip' | { without: PgColumn[] };
}
