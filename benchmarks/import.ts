// `npm run bench:import -- [rows] [format…]`: the time and memory of large imports. docs/import-files.md gives the method.

import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { exportProducts } from '@/lib/engine/transfer/exports/export-products';
import { importLimits, MEGABYTE } from '@/lib/engine/transfer/limits';
import type { ImportReport } from '@/lib/engine/transfer/report';
import { runImport } from '@/lib/engine/transfer/run-import';
import { uploadKey } from '@/lib/engine/transfer/uploads';
import { saveFile, withLocalFile } from '@/lib/platform/files/storage';
import { system } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { runOperation } from '@/lib/platform/operations/run';
import { type FileMaker, fileMakers } from './support/import-files';
import { say } from './support/output';
import { inTemporaryStore } from './support/temporary-store';

const ONE_FILE = '--one-file';

const secondsSince = (start: number): string => `${((performance.now() - start) / 1000).toFixed(1)} s`;
/** The system's own figure, which sampling could miss. */
const peakMemory = (): string => `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`;

async function uploaded(file: AsyncIterable<Uint8Array>): Promise<{ upload: string; size: string }> {
  const upload = randomUUID();
  await saveFile(uploadKey(upload), file);
  const { size } = await withLocalFile(uploadKey(upload), (path) => stat(path));
  return { upload, size: `${(size / MEGABYTE).toFixed(1)} MB` };
}

function importInto(store: Store, upload: string): Promise<ImportReport> {
  return runOperation(runImport, { store, actor: system }, { upload }).catch((error: unknown) => {
    if (!(error instanceof Problem && error.options.details)) throw error;
    return error.options.details as ImportReport;
  });
}

async function measure(store: Store, format: string, make: FileMaker, rows: number): Promise<void> {
  const { upload, size } = await uploaded(make(rows));
  say(`${format}, ${rows} rows, ${size}; ${peakMemory()} before importing`);
  const isTooLarge = rows > importLimits.rows;
  for (const label of isTooLarge ? ['refused'] : ['first', 'again']) {
    const start = performance.now();
    const { variants, created, errors } = await importInto(store, upload);
    const outcome = errors[0]?.message ?? `${created.variants} variants created`;
    if (variants !== (isTooLarge ? 0 : rows)) throw new Error(`${variants} variants were imported: ${outcome}`);
    say(`  ${label}: ${secondsSince(start)}, peak ${peakMemory()}; ${outcome}`);
  }
  if (!isTooLarge) await measureExport(store, format === 'xlsx' ? 'xlsx' : 'csv');
}

async function measureExport(store: Store, format: 'csv' | 'xlsx'): Promise<void> {
  const start = performance.now();
  const file = await runOperation(exportProducts, { store, actor: system }, { format });
  let bytes = 0;
  for await (const chunk of await file.open()) bytes += chunk.length;
  say(`  export: ${secondsSince(start)}, peak ${peakMemory()}; ${(bytes / MEGABYTE).toFixed(1)} MB of ${format}`);
}

/** Each file gets a process and a database of its own, so that it inherits no peak and no rows. */
function measureAll([given = String(importLimits.rows), ...named]: string[]): void {
  const rows = Number(given);
  const known = [...fileMakers.keys()];
  const isSize = Number.isInteger(rows / 10) && rows > 0 && rows <= importLimits.rows;
  if (!isSize || named.some((format) => !known.includes(format))) {
    process.stderr.write(`Give a multiple of 10 up to ${importLimits.rows}, then any of: ${known.join(' ')}\n`);
    process.exit(1);
  }
  for (const format of named.length > 0 ? named : known) {
    for (const size of [rows / 10, rows, ...(rows === importLimits.rows ? [rows + 1] : [])]) {
      const command = [...process.execArgv, fileURLToPath(import.meta.url), ONE_FILE, format, String(size)];
      execFileSync(process.execPath, command, { stdio: 'inherit' });
    }
  }
}

const [first, format = '', rows] = process.argv.slice(2);
const make = first === ONE_FILE && fileMakers.get(format);
if (make) await inTemporaryStore((store) => measure(store, format, make, Number(rows)));
else measureAll(process.argv.slice(2));
