import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { vi } from 'vitest';
import { Sheet } from '@/lib/engine/transfer/files/sheet';
import { Refusal } from '@/lib/engine/transfer/findings';
import { tableFormats, textFormats, unknownTable } from '@/lib/engine/transfer/formats/formats';
import { ImportRun } from '@/lib/engine/transfer/import-run';
import { importOptions } from '@/lib/engine/transfer/options';
import { importFile } from '@/lib/engine/transfer/read-file';
import { withScratchFolder } from '@/lib/platform/files/scratch';
import { readerOf } from '@/lib/platform/i18n/messages';
import { linesOf } from './importing';

/** Hands a file's table, or its text, to `read` in place of its format. Answers the findings, and `read`'s `value`. */
export function readWith(file, read, { currency = 'USD', timeZone = 'UTC', ...options } = {}) {
  return withScratchFolder(async (folder) => {
    const context = { store: { currency, timeZone, language: 'en', furtherLanguages: [] }, language: 'en' };
    const run = new ImportRun(context, importOptions.parse(options), { grants: ['*'] }, folder);
    let value;
    const spies = [...tableFormats, ...textFormats, unknownTable].map((format) =>
      vi.spyOn(format, 'read').mockImplementation(async (source) => {
        value = await read(source, run);
      }),
    );
    try {
      await writeFile(join(folder, 'upload'), file);
      await importFile(join(folder, 'upload'), run, async () => {});
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      run.findings.refuse(error.row, error.key, error.values);
    } finally {
      for (const spy of spies) spy.mockRestore();
    }
    const report = run.findings.describe(readerOf(context).t);
    return { ...report, value, errors: linesOf(report.errors), warnings: linesOf(report.warnings) };
  });
}

export async function allOf(batches) {
  const items = [];
  for await (const batch of batches) items.push(...batch);
  return items;
}

/** The header's cells, then each row's. */
export const readCells = (file, options) =>
  readWith(file, async (table) => [table.header, ...(await allOf(table.batches()))].map(({ cells }) => cells), options);

/** The second column's cells, as `read(sheet, row, column)` types them. */
export const readColumn = (file, read, options) =>
  readWith(
    file,
    async (table, run) => {
      const sheet = new Sheet(table, { places: new Map(Object.entries({ name: 0, value: 1 })) }, run);
      return (await allOf(table.batches())).map((row) => read(sheet, row, 'value'));
    },
    options,
  );
