import path from 'node:path';
import { Command } from 'commander';
import { projectRoot } from './install.mjs';
import { writeLanguageTemplate } from './language-template';
import '@/lib/boot';
import { SetupError } from '@/lib/platform/config/environment';
import { backup } from './backup';
import { buildIfStale } from './build';
import { exportCommand } from './export';
import { importCommand } from './import';
import { Lifetime } from './lifetime';
import { resetPassword } from './reset-password';
import { restore } from './restore';
import { start } from './start';

const program = new Command('galleria').description('Runs and looks after a mall of online stores.');

program
  .command('start')
  .description('start the database, the web server and the worker')
  .option('--dev', 'reload when the source changes, instead of serving a production build')
  .action(({ dev = false }: { dev?: boolean }) => start({ dev }));

program
  .command('build')
  .description('build the site ahead of a start, if its source has changed')
  .action(async () => {
    const lifetime = new Lifetime();
    await lifetime.during(() => buildIfStale(lifetime));
  });

program.addCommand(importCommand());
program.addCommand(exportCommand());

program
  .command('reset-password')
  .description('give a member of staff a new password, print it, and end their logins')
  .argument('[email]', 'whose password; the first super user unless given')
  .action(resetPassword);

program
  .command('backup')
  .description('write the whole mall into one file, whether or not it is running')
  .option('--output <file>', "where to write it; among the mall's own backups unless given")
  .option('--snapshot <id>', 'read the main database as of a snapshot from pg_export_snapshot()')
  .action(backup);

program
  .command('restore')
  .description('restore a backup into the embedded database, or the one in DATABASE_URL')
  .argument('<file>', 'the backup')
  .option('--overwrite', 'replace the mall that the database or the data folder holds')
  .option('--store-database <slug=url...>', 'where to put a store that has a database of its own')
  .option('--check', 'only check that the file is whole, and that this version can restore it')
  .action(restore);

program
  .command('language')
  .description('write the message file of a further language, or add what an existing one lacks')
  .argument('<code>', 'such as fr or pt-BR')
  .action(async (code: string) => console.log(await writeLanguageTemplate(code, path.join(projectRoot, 'languages'))));

try {
  await program.parseAsync();
  process.exit();
} catch (error) {
  console.error(error instanceof SetupError ? error.message : error);
  process.exit(1);
}
