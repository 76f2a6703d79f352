import { and, desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import { fileDownload } from '@/lib/platform/files/download';
import { incomingFile } from '@/lib/platform/files/stream';
import { isInAudience } from '@/lib/platform/jobs/audience';
import { enqueue, type JobView, jobView, toJobView } from '@/lib/platform/jobs/enqueue';
import { jobs } from '@/lib/platform/jobs/schema';
import { grantsAt, isApiKey, isSuperUser, staffEmailOf } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found, Problem } from '@/lib/platform/operations/problem';
import { loadFindings } from './findings-file';
import { importLimits } from './limits';
import { type ImportOptions, importOptions } from './options';
import { importReport, importSummary } from './report';
import { runImport } from './run-import';
import { keepUpload } from './uploads';

const importView = jobView.extend({ result: importReport.nullable() });
const pastImport = jobView.extend({ result: importSummary.nullable() });
export type ImportView = z.output<typeof importView>;
export type PastImport = z.output<typeof pastImport>;

const isImport = eq(jobs.operation, runImport.name);

export const startImport = defineOperation({
  name: 'startImport',
  summary: 'Import a file in the background, in whichever format it is recognised to have',
  route: 'POST /admin/imports',
  status: 202,
  access: { panel: 'imports', right: 'insert' },
  upload: { maxMegabytes: importLimits.megabytes, streams: true },
  callsOut: true,
  input: importOptions.extend({
    // An empty file is let in, so that it gets a report with its cause like any other.
    file: incomingFile,
    name: text(255).default('').describe('Labels the import in the history'),
  }),
  output: jobView,
  async run(context, { file, name, ...options }) {
    const upload = await keepUpload(file);
    return context.step((step) => queueImport(step, upload, options, name));
  },
});

export const checkImport = defineOperation({
  name: 'checkImport',
  summary: "Make a dry run of an earlier import's file, with other options",
  route: 'POST /admin/imports/{id}/check',
  status: 202,
  access: { panel: 'imports', right: 'insert' },
  input: importOptions.omit({ dryRun: true }).extend({ id }),
  output: jobView,
  async run(context, { id, ...options }) {
    const { result, label } = await readImport(context, id);
    return queueImport(context, found(result).upload, { ...options, dryRun: true }, label);
  },
});

export const confirmImport = defineOperation({
  name: 'confirmImport',
  summary: 'Import the file of a finished dry run, with its options',
  route: 'POST /admin/imports/{id}/confirm',
  status: 202,
  access: { panel: 'imports', right: 'insert' },
  input: z.object({ id }),
  output: jobView,
  async run(context, { id }) {
    const { result, label } = await readImport(context, id);
    const { upload, options } = found(result?.dryRun ? result : null);
    return queueImport(context, upload, { ...options, dryRun: false }, label);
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

export const getImportFindings = defineOperation({
  name: 'getImportFindings',
  summary: "Download the errors and warnings that are too many for an import's report, as CSV",
  route: 'GET /admin/imports/{id}/findings',
  access: { panel: 'imports', right: 'read' },
  input: z.object({ id }),
  output: fileDownload,
  run: async (context, { id }) => loadFindings(found((await readImport(context, id)).result?.findingsFile)),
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

function queueImport(context: StoreContext, upload: string, options: ImportOptions, label: string): Promise<JobView> {
  const { actor, store } = context;
  const starter = {
    staff: staffEmailOf(actor),
    isSuperUser: isSuperUser(actor),
    isApiKey: isApiKey(actor),
    grants: grantsAt(actor, store),
  };
  return enqueue(context, runImport, { ...options, upload, starter }, { watcher: getImport.name, label });
}

async function readImport({ db, actor }: StoreContext, id: string): Promise<ImportView> {
  const [job] = await db
    .select()
    .from(jobs)
    .where(and(isImport, eq(jobs.id, id)));
  if (job && !isInAudience(actor, job)) throw new Problem('forbidden', { reason: 'refusals.importReport' });
  return importView.parse(toJobView(found(job)));
}
