import type { ImportRun } from '@/lib/engine/transfer/import-run';

/** Refuses the file unless whoever started the import could make this change by hand. */
export function requireTaxRight(run: ImportRun, row: number, right: 'insert' | 'edit' | 'delete'): void {
  if (run.findings.isRefused) return;
  if (!run.may({ panel: 'tax', right })) run.findings.refuse(row, 'noTaxRight', { right });
  else if (run.context.store.sharesCustomers && !run.may({ privilege: 'editSharedTax' })) {
    run.findings.refuse(row, 'sharedTax');
  }
}
