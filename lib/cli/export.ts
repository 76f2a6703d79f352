import { randomUUID } from 'node:crypto';
import { type FileHandle, open, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Command, Option } from 'commander';
import { exportArchive } from '@/lib/engine/transfer/archive/export-archive';
import { kindCodes } from '@/lib/engine/transfer/archive/kinds';
import { exportCustomers } from '@/lib/engine/transfer/exports/export-customers';
import { exportFormats } from '@/lib/engine/transfer/exports/export-file';
import { exportOrders } from '@/lib/engine/transfer/exports/export-orders';
import { exportProducts } from '@/lib/engine/transfer/exports/export-products';
import { SetupError } from '@/lib/platform/config/environment';
import type { FileStream } from '@/lib/platform/files/stream';
import type { Operation } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';
import { blameFlag } from './blame-flag';
import type { Lifetime } from './lifetime';
import { answer, printable } from './output';
import { withProgressBar } from './progress';
import { operator } from './super-user';
import { typedPath } from './typed-path';
import { storeNamed, withMall } from './with-mall';

interface Flags {
  store: string;
  format?: string;
  output?: string;
  search?: string;
}

export function exportCommand(): Command {
  return new Command('export')
    .description('write a store’s data to a file')
    .addCommand(
      tableCommand('products', exportProducts, 'a row for each variant; the file can be imported again')
        .addOption(new Option('--published <answer>', 'only published products, or only drafts').choices(['yes', 'no']))
        .option('--category <slug>', 'only this category and those inside it'),
    )
    .addCommand(tableCommand('customers', exportCustomers, 'a row for each account; the file can be imported again'))
    .addCommand(
      tableCommand('orders', exportOrders, 'a row for each line of an order')
        .option('--status <code>', 'only orders in this status')
        .option('--from <day>', 'the first day, such as 2030-05-01, in the store’s time zone')
        .option('--to <day>', 'the last day'),
    )
    .addCommand(
      new Command('archive')
        .description('a zip of the whole store, which galleria import brings into another')
        .requiredOption('--store <slug>', 'the store to export from')
        .option('--kinds <kinds>', `with commas, of: ${kindCodes.join(', ')}; all but passwords unless given`)
        .option('--output <file>', 'named after the store and the day unless given')
        .action((flags: Flags) => exportTo(exportArchive, flags)),
    );
}

function tableCommand(name: string, operation: Operation, description: string): Command {
  return new Command(name)
    .description(description)
    .requiredOption('--store <slug>', 'the store to export from')
    .addOption(
      new Option('--format <format>', 'as the output’s name ends unless given, else csv').choices(exportFormats),
    )
    .option('--output <file>', 'named after the store and the day unless given')
    .option('--search <text>', 'only what the admin’s list finds for this text')
    .action((flags: Flags) => exportTable(operation, flags));
}

function exportTable(operation: Operation, flags: Flags): Promise<void> {
  const format = flags.format ?? (flags.output?.toLowerCase().endsWith('.xlsx') ? 'xlsx' : 'csv');
  return exportTo(operation, { ...flags, format });
}

function exportTo(operation: Operation, { store: slug, output, search, ...flags }: Flags): Promise<void> {
  return withMall(async (lifetime) => {
    const store = await storeNamed(slug);
    const target = await withProgressBar(printable(store.name), async (onProgress) => {
      const input = { ...flags, q: search };
      const file = (await runOperation(operation, { ...operator, store, onProgress }, input)) as FileStream;
      return saveWhole(file, typedPath(output ?? file.filename), lifetime);
    });
    await answer({ file: target }, `Wrote ${target}`);
  }).catch((error: unknown) => blameFlag(error, { q: '--search' }));
}

/** Under another name until it is whole, and for its owner alone, since it may hold personal data. */
async function saveWhole(file: FileStream, target: string, lifetime: Lifetime): Promise<string> {
  const existing = await stat(target).catch(() => null);
  if (existing && !existing.isFile()) throw new SetupError(`${target} is not a file. Give --output a file’s name.`);
  const draft = `${target}.${randomUUID()}.part`;
  const handle: FileHandle = await open(draft, 'wx', 0o600).catch((error: NodeJS.ErrnoException) => {
    throw new SetupError(`Cannot write in ${path.dirname(target)} (${error.code}).`);
  });
  lifetime.atEnd(() => rm(draft, { force: true }));
  await writeFile(handle, (await file.open()).values()).finally(() => handle.close());
  await rename(draft, target);
  return target;
}
