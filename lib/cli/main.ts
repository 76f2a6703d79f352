import { Command, CommanderError } from 'commander';
import { VERSION } from '@/lib/platform/fleet/version';
import { backup } from './backup';
import { build } from './build';
import { doctor } from './doctor/doctor';
import { exportCommand } from './export';
import { importCommand } from './import';
import { language } from './language-template';
import { migrate } from './migrate';
import { answer, answerInJson, exitCodes, explain } from './output';
import { loadConfiguration } from './project';
import { reindex } from './reindex';
import { resetPassword } from './reset-password';
import { restore } from './restore';
import { start } from './start';
import { storeCommand } from './store';
import { worker } from './worker';

const program = new Command('galleria')
  .description('Runs and looks after a mall of online stores. Its settings are environment variables.')
  .version(VERSION)
  .addHelpText('after', '\nExit codes: 0 done, 1 failed, 2 wrong use of the command, 128 and more ended by a signal.');

program
  .command('start')
  .description('start the database, the web server and the worker')
  .option('--dev', 'reload when the source changes, instead of serving a production build')
  .option('--no-worker', 'leave the jobs to galleria worker')
  .action(start);

program.command('worker').description('run one more worker, on the database in DATABASE_URL').action(worker);
program
  .command('migrate')
  .description('bring the tables of every database up to date, as a start does')
  .action(migrate);
program
  .command('doctor')
  .description('check the set-up, and say how to mend it; the exit code is 1 for a fault')
  .action(doctor);

program.command('build').description('build the site ahead of a start, if its source has changed').action(build);

program.addCommand(storeCommand());
program.addCommand(importCommand());
program.addCommand(exportCommand());

program
  .command('backup')
  .description('write the whole mall into one file')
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
  .command('reindex')
  .description('build the search indexes afresh, while the old ones go on answering')
  .option('--store <slug>', 'only this store’s, and those of its database')
  .action(reindex);

program
  .command('reset-password')
  .description('give a member of staff a new password, print it, and end their logins')
  .argument('[email]', 'whose password; the first super user unless given')
  .action(resetPassword);

program
  .command('language')
  .description('write the message file of a further language, or add what an existing one lacks')
  .argument('<code>', 'such as fr or pt-BR')
  .action(language);

program.option('--json', 'answer in one line of JSON, and say all else on standard error');
program.on('option:json', answerInJson);
// A configuration that does not load is one of the doctor's findings.
program.hook('preAction', (_, command) => (command.name() === 'doctor' ? undefined : loadConfiguration()));

function shareSettings(command: Command): void {
  command
    .exitOverride()
    .configureHelp({ showGlobalOptions: true })
    .showHelpAfterError('Add --help to see how it is used.');
  command.commands.forEach(shareSettings);
}

async function run(): Promise<number | undefined> {
  shareSettings(program);
  try {
    await program.parseAsync();
    return undefined;
  } catch (error) {
    if (!(error instanceof CommanderError)) return explain(error);
    // Commander has printed the help, or what was wrong.
    if (error.exitCode === 0) return exitCodes.done;
    if (program.opts().json) await answer({ error: error.message }, '');
    return exitCodes.misused;
  }
}

process.exit((await run()) ?? process.exitCode);
