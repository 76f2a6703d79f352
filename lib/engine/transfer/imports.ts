import { randomUUID } from 'node:crypto';
import { and, desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import { saveFile } from '@/lib/platform/files/storage';
import { enqueue, type JobView, jobView, toJobView } from '@/lib/platform/jobs/enqueue';
import { jobs } from '@/lib/platform/jobs/schema';
import { holdsPrivilege, staffEmailOf } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { flag, id, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { importLimits } from './limits';
import { importReport, importSummary } from './report';
import { runImport, uploadKey } from './run-import';

const importView = jobView.extend({ result: importReport.nullable() });
const pastImport = jobView.extend({ result: importSummary.nullable() });
export type ImportView = z.output<typeof importView>;
export type PastImport = z.output<typeof pastImport>;

const isImport = eq(jobs.operation, runImport.name);

export const startImport = defineOperation({
  name: 'startImport',
  summary: 'Import a spreadsheet of products or a Shopify export in the background',
  route: 'POST /admin/imports',
  status: 202,
  access: { panel: 'imports', right: 'insert' },
  upload: { maxMegabytes: importLimits.megabytes },
  input: z.object({
    // An empty file is let in, so that it gets a report with its cause like any other.
    file: z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'required'),
    dryRun: flag.default(false).describe('Report what would happen, and change nothing'),
    name: text(255).default('').describe('Labels the import in the history'),
  }),
  output: jobView,
  async run(context, { file, dryRun, name }) {
    const upload = randomUUID();
    await saveFile(uploadKey(upload), file);
    return queueImport(context, upload, dryRun, name);
  },
});

export const confirmImport = defineOperation({
  name: 'confirmImport',
  summary: 'Import the file of a finished dry run, without uploading it again',
  route: 'POST /admin/imports/{id}/confirm',
  status: 202,
  access: { panel: 'imports', right: 'insert' },
  input: z.object({ id }),
  output: jobView,
  async run(context, { id }) {
    const { result, label } = await readImport(context, id);
    const { upload } = found(result?.dryRun ? result : null);
    return queueImport(context, upload, false, label);
  },
});

export const getImport = defineOperation({
  name: 'getImport',
  summary: 'Read an import with its report',
  route: 'GET /admin/imports/{id}',
  access: { panel: 'imports', right: 'read' },
  input: z.object({ id }),
  output: importView,
  run: (context, { id }) => readImport(context, id),
});

export const listImports = defineOperation({
  name: 'listImports',
  summary: "List this store's imports, newest first",
  route: 'GET /admin/imports',
  access: { panel: 'imports', right: 'read' },
  input: pagingInput,
  output: pageOf(pastImport),
  async run({ db }, paging) {
    const [rows, total] = await Promise.all([
      db
        .select()
        .from(jobs)
        .where(isImport)
        .orderBy(desc(jobs.createdAt), jobs.id)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(jobs, isImport),
    ]);
    const items = rows.map((row) => pastImport.parse(toJobView(row)));
    return toPage(items, total, paging);
  },
});

/** The job runs as the system, so it is told what its starter may do. */
function queueImport(context: StoreContext, upload: string, dryRun: boolean, label: string): Promise<JobView> {
  const mayEditShared = holdsPrivilege(context.actor, 'editSharedProducts', context.store);
  return enqueue(
    context,
    runImport,
    { upload, dryRun, mayEditShared, staff: staffEmailOf(context.actor) },
    { watcher: getImport.name, label },
  );
}

async function readImport({ db }: StoreContext, id: string): Promise<ImportView> {
  const [job] = await db
    .select()
    .from(jobs)
    .where(and(isImport, eq(jobs.id, id)));
  return importView.parse(toJobView(found(job)));
}
