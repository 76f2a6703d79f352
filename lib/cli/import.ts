import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import path from 'node:path';
import { Command, Option } from 'commander';
import { z } from 'zod';
import { importAtOnce } from '@/lib/engine/transfer/import-at-once';
import { importLimits } from '@/lib/engine/transfer/limits';
import { answers, importOptions, type Question } from '@/lib/engine/transfer/options';
import { SetupError } from '@/lib/platform/config/environment';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { reportLines } from './import-report';
import { answer, exitCodes, flagOf, UsageError } from './output';
import { withProgressBar } from './progress';
import { typedPath } from './typed-path';
import { storeNamed, withMall } from './with-mall';

type Flags = { store: string } & Record<string, unknown>;

export function importCommand(): Command {
  const command = new Command('import')
    .description('import a file of any known format into a store; the exit code is 1 if its errors undo the import')
    .argument('<file>', 'a spreadsheet, a shop’s export, a MySQL dump, a store archive or a zip of pictures')
    .requiredOption('--store <slug>', 'the store to import into')
    .option('--dry-run', 'report what would happen, and change nothing')
    .option('--skip-bad-rows', 'import the rest of a file that has errors in some rows')
    .option('--kinds <list>', 'the kinds of data to take from a dump or an archive, such as products,customers')
    .addOption(new Option('--holds <kind>', 'read it as a plain spreadsheet').choices(['products', 'customers']))
    .option('--columns <list>', 'each column’s field in a plain spreadsheet, such as sku,name,,price')
    .action(importFromFile);
  const t = translatorFor('en');
  for (const question of Object.keys(answers.shape) as Question[]) {
    const answer = answers.shape[question].unwrap();
    const option = new Option(`${flagOf(question)} <answer>`, t(`import.questions.${question}.label`).toLowerCase());
    command.addOption(answer instanceof z.ZodEnum ? option.choices(answer.options.map(String)) : option);
  }
  return command;
}

async function importFromFile(given: string, { store: slug, ...flags }: Flags): Promise<void> {
  const file = typedPath(given);
  const { data: options, error } = importOptions.safeParse(flags);
  if (!options) throw new UsageError(`${flagOf(String(error.issues[0]?.path[0]))} is not valid; see --help.`);
  const info = await stat(file).catch(() => null);
  if (!info?.isFile()) throw new SetupError(`There is no file at ${file}.`);
  // A store's archive has its pictures, and its products cannot be split.
  const megabytes = /\.zip$/i.test(file) ? importLimits.unpackedMegabytes : importLimits.megabytes;
  if (info.size > megabytes * 1024 * 1024) {
    throw new SetupError(`A file can have up to ${megabytes} MB. Split it, and import each part.`);
  }

  await withMall(async () => {
    const store = await storeNamed(slug);
    const name = path.basename(file);
    const { status, result } = await withProgressBar(name, (report) =>
      importAtOnce(store, { name, content: createReadStream(file) }, options, report),
    );
    await answer({ status, ...result }, reportLines(result, status).join('\n'));
    if (status === 'failed') {
      console.error('Nothing was changed.');
      process.exitCode = exitCodes.failed;
    }
  });
}
