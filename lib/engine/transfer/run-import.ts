import { z } from 'zod';
import { recordEdits } from '@/lib/engine/catalog/edits/conflicts';
import { refuseSharedEdits } from '@/lib/engine/transfer/products/changes';
import { loadFile } from '@/lib/platform/files/storage';
import { readerOf } from '@/lib/platform/i18n/messages';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';
import { Findings } from './findings';
import { matchProducts } from './products/match-products';
import { type PlannedProduct, planProducts } from './products/plan-products';
import { awaitTurn, readStored } from './products/stored';
import { writeProducts } from './products/write-products';
import { stretchOf } from './progress';
import { readProductFile } from './read-file';
import { type ImportReport, importReport } from './report';

export const uploadKey = (upload: string): string => `imports/${upload}`;

export const runImport = defineOperation({
  name: 'runImport',
  summary: 'Import an uploaded file, whole or not at all',
  access: 'system',
  input: z.object({
    upload: id,
    dryRun: z.boolean(),
    mayEditShared: z.boolean().default(false),
    staff: z.string().nullable().default(null),
  }),
  output: importReport,
  async run(context, { upload, dryRun, mayEditShared, staff }) {
    const { store, language, reportProgress } = context;
    const findings = new Findings();
    // The slow reading comes before any lock is taken.
    const file = await loadFile(uploadKey(upload));
    const { format, drafts: read } = await readProductFile(file, store.currency, findings, reportProgress);

    const purpose = dryRun || findings.hasErrors ? 'look' : 'change';
    if (purpose === 'change') await awaitTurn(context);
    const drafts = await matchProducts(context, read, findings);
    const slugs = drafts.map(({ slug }) => slug);
    const stored = await readStored(context, slugs, purpose);
    const plan = planProducts(drafts, stored, language, findings);
    if (!mayEditShared) await refuseSharedEdits(context.db, plan, findings);
    const report = {
      format,
      dryRun,
      upload,
      ...countsOf(findings.hasErrors ? [] : plan),
      ...findings.describe(readerOf(context).t),
    };
    if (findings.hasErrors) throw new Problem('job_failed', { details: report });
    if (dryRun) return report;
    await writeProducts(context, plan, stretchOf(reportProgress, 40, 100));
    await recordEdits(
      context,
      plan.flatMap(({ stored }) => stored?.id ?? []),
      'catalog',
      staff,
    );
    return report;
  },
});

function countsOf(
  plan: PlannedProduct[],
): Pick<ImportReport, 'products' | 'variants' | 'created' | 'updated' | 'imageAddresses'> {
  const variants = plan.flatMap((product) => product.variants);
  const created = {
    products: plan.filter(({ stored }) => !stored).length,
    variants: variants.filter(({ stored }) => !stored).length,
  };
  return {
    products: plan.length,
    variants: variants.length,
    created,
    updated: { products: plan.length - created.products, variants: variants.length - created.variants },
    imageAddresses: plan.flatMap(({ images = [] }) => images).filter(({ key }) => !key).length,
  };
}
