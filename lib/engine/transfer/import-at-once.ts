import { storeTransaction } from '@/lib/platform/db/handles';
import { wordingFor } from '@/lib/platform/i18n/messages';
import { jobs } from '@/lib/platform/jobs/schema';
import { system } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { isProblem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { getImport } from './imports';
import type { ImportOptions } from './options';
import { type ImportReport, importReport } from './report';
import { runImport } from './run-import';
import { keepUpload } from './uploads';

/** For the command line, which may have no worker beside it. The import shows in the store's history like any other. */
export async function importAtOnce(
  store: Store,
  file: { name: string; content: AsyncIterable<Uint8Array> },
  options: ImportOptions,
  onProgress: (percent: number) => Promise<void>,
): Promise<{ status: 'done' | 'failed'; result: ImportReport }> {
  const upload = await keepUpload(file.content);
  const caller = { store, actor: system, reader: wordingFor('en'), onProgress };
  const outcome = await runOperation(runImport, caller, { ...options, upload }).then(
    (result) => ({ status: 'done' as const, result }),
    (error: unknown) => {
      if (!isProblem(error, 'job_failed')) throw error;
      return { status: 'failed' as const, result: importReport.parse(error.options.details) };
    },
  );
  const job = { operation: runImport.name, watcher: getImport.name, label: file.name, progress: 100, ...outcome };
  await storeTransaction(store, (db) => db.insert(jobs).values(job));
  return outcome;
}
