import { z } from 'zod';
import { collectGarbageSooner } from '@/lib/platform/config/heap';
import { withScratchFolder } from '@/lib/platform/files/scratch';
import { hasFile, keepBriefly, withLocalFile } from '@/lib/platform/files/storage';
import { readerOf } from '@/lib/platform/i18n/messages';
import { runLater } from '@/lib/platform/jobs/enqueue';
import type { Grant } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';
import { audienceOf } from './audience';
import { deleteUpload } from './delete-upload';
import { Refusal } from './findings';
import { keepFindings } from './findings-file';
import { ImportRun, type Starter } from './import-run';
import { importOptions } from './options';
import { fetchPicturesLater } from './pictures/fetch-pictures';
import { LANE } from './pictures/missing';
import { unzipPictures } from './pictures/unzip-pictures';
import { startUnzipping } from './pictures/unzipping';
import { progressOf } from './progress';
import { importFile } from './read-file';
import { type ImportReport, importReport } from './report';
import { Tally } from './tally';
import { uploadKey } from './uploads';

const operator: Starter = { staff: null, isSuperUser: true, grants: ['*'] };

export const runImport = defineOperation({
  name: 'runImport',
  summary: 'Import an uploaded file, in one transaction',
  access: 'system',
  crew: 'long',
  input: importOptions.extend({
    upload: id,
    starter: z
      .object({
        staff: z.string().nullable(),
        isSuperUser: z.boolean(),
        isApiKey: z.boolean().optional(),
        grants: z.array(z.custom<Grant>()),
      })
      .default(operator),
  }),
  output: importReport,
  run: (context, { upload, starter, ...options }) =>
    withScratchFolder(async (folder) => {
      collectGarbageSooner();
      const run = new ImportRun(context, options, starter, folder);
      try {
        if (!(await hasFile(uploadKey(upload)))) throw new Refusal('uploadGone');
        await withLocalFile(uploadKey(upload), (path) => importFile(path, run, progressOf(context.reportProgress)));
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        run.findings.refuse(error.row, error.key, error.values);
      } finally {
        if (run.deletesUpload && !run.writes) await keepBriefly(uploadKey(upload));
      }
      const report = await reportOf(run, upload);
      if (run.isDoomed) throw new Problem('job_failed', { details: report });
      if (run.writes) await bringPicturesLater(run, upload);
      if (run.writes && run.deletesUpload && !run.pictures)
        await runLater(context.db, context.store.id, deleteUpload, [{ upload }]);
      return report;
    }),
});

async function bringPicturesLater(run: ImportRun, upload: string): Promise<void> {
  const { db, store } = run.context;
  if (!run.pictures) return fetchPicturesLater(run.context);
  await startUnzipping(db, upload);
  const mayEditShared = run.may({ privilege: 'editSharedProducts' });
  return runLater(db, store.id, unzipPictures, [{ upload, mayEditShared, deletesUpload: run.deletesUpload }], LANE);
}

async function reportOf(run: ImportRun, upload: string): Promise<ImportReport> {
  const { t } = readerOf(run.context);
  const { dryRun, ...options } = run.options;
  const tally = run.isDoomed ? new Tally() : run.tally;
  const [products, variants] = [tally.of('products'), tally.of('variants')];
  const created = { products: products.created, variants: variants.created };
  const updated = { products: products.changed + products.unchanged, variants: variants.changed + variants.unchanged };
  return {
    dryRun,
    options,
    upload,
    audience: audienceOf(run),
    products: created.products + updated.products,
    variants: created.variants + updated.variants,
    created,
    updated,
    imageAddresses: tally.of('pictures').created,
    ...tally.describe(),
    offeredKinds: run.tally.describe().offeredKinds,
    choosableFields: run.choosableFields,
    maySkipRows: run.findings.hasErrors && !run.findings.isRefused,
    ...run.findings.describe(t),
    findingsFile: await keepFindings(run.findings, t),
  };
}
