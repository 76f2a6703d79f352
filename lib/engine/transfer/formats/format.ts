import type { Table } from '@/lib/engine/transfer/files/table';
import type { TextFile } from '@/lib/engine/transfer/files/text-file';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Progress } from '@/lib/engine/transfer/progress';
import type { Zip } from '@/lib/platform/files/zip';
import type { Messages } from '@/lib/platform/i18n/messages';

export type FormatCode = keyof Messages['import']['formats'];

/** A format knows its own layout, and nothing of encodings. It turns a file into drafts, and hands them to writers. */
interface Format<Source> {
  code: FormatCode;
  read(source: Source, run: ImportRun, progress: Progress): Promise<void>;
}

/** Rows under a header, from a CSV or a workbook. */
export interface TableFormat extends Format<Table> {
  isHeader(cells: string[]): boolean;
  /** For a format that its header alone does not tell. It decides in place of `isHeader`, once the rows are read. */
  recognises?(table: Table): boolean;
}

export interface TextFormat extends Format<TextFile> {
  recognises(start: string): boolean;
}

export interface ZipFormat extends Format<Zip> {
  recognises(zip: Zip): boolean;
}
