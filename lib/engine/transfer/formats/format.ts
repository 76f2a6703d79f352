import type { Table } from '@/lib/engine/transfer/files/table';
import type { Findings } from '@/lib/engine/transfer/findings';
import type { ProductDraft } from '@/lib/engine/transfer/products/drafts';
import type { Progress } from '@/lib/engine/transfer/progress';

/** One kind of product file. It knows its own columns, and nothing of encodings or of the database. */
export interface ProductFormat {
  code: string;
  isHeader(cells: string[]): boolean;
  read(table: Table, currency: string, findings: Findings, progress: Progress): Promise<ProductDraft[]>;
}
