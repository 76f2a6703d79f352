import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { RoleAccess } from '@/lib/platform/operations/access';

type Kind = 'languages' | 'currencies' | 'reviews';

/** Refuses the file, once, if whoever started the import may not write this kind. */
export function rightTo(run: ImportRun, kind: Kind): (row: number, access: RoleAccess) => void {
  let isRefused = false;
  return (row, access) => {
    if (isRefused || run.may(access)) return;
    isRefused = true;
    run.findings.refuse(row, 'mayNotImportKind', { kind });
  };
}
