import type { Row } from '@/lib/engine/transfer/files/table';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { WooLayout } from './columns';
import type { WooSheet } from './sheet';

export interface WooFile {
  run: ImportRun;
  sheet: WooSheet;
  layout: WooLayout;
  /** The `id:12` of each row that another offers. */
  offered: Set<string>;
  /** It writes `parent` for a variation that has its parent's tax class, so a blank one is the standard class. */
  namesInheritedTax: boolean;
}

/** The rows of one product. */
export interface Family extends WooFile {
  /** Missing where the file has only variations of a stored product. */
  head: Row | undefined;
  variations: Row[];
  /** The head, or else the first variation. */
  first: Row;
}
