import { randomUUID } from 'node:crypto';
import { vi } from 'vitest';
import * as products from '@/lib/engine/transfer/products/import-products';
import { runImport } from '@/lib/engine/transfer/run-import';
import { uploadKey } from '@/lib/engine/transfer/uploads';
import { deleteFile, saveFile } from '@/lib/platform/files/storage';
import { linesOf } from './importing';

/** What a file's format makes of it, before the catalogue is looked at, with the report. */
export async function readDrafts(file, currency = 'USD', options = {}) {
  const drafts = [];
  const writer = vi.spyOn(products, 'importProducts').mockImplementation(async (_run, source, progress) => {
    for await (const batch of source(progress)) drafts.push(...batch);
  });
  const upload = randomUUID();
  await saveFile(uploadKey(upload), Buffer.from(file));
  const store = { currency, timeZone: 'UTC', language: 'en', furtherLanguages: [] };
  const context = { store, language: 'en', now: new Date(), reportProgress: async () => {} };
  try {
    const report = await runImport
      .run(context, runImport.input.parse({ upload, dryRun: true, ...options }))
      .catch((error) => {
        if (!error.options?.details) throw error;
        return error.options.details;
      });
    return { ...report, drafts, errors: linesOf(report.errors), warnings: linesOf(report.warnings) };
  } finally {
    writer.mockRestore();
    await deleteFile(uploadKey(upload));
  }
}
