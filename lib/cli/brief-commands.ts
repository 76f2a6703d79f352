import type { Command } from 'commander';
import { backup } from './backup';
import { build } from './build';
import { doctor } from './doctor/doctor';
import { exportCommand } from './export';
import { importCommand } from './import';
import { language } from './language-template';
import { migrate } from './migrate';
import { loadConfiguration } from './project';
import { reindex } from './reindex';
import { resetPassword } from './reset-password';
import { restore } from './restore';
import { storeCommand } from './store';

/** Those that do one thing and end. They load the engine. */
export function addBriefCommands(program: Command): void {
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

  // A configuration that does not load is one of the doctor's findings.
  program.hook('preAction', (_, command) => (command.name() === 'doctor' ? undefined : loadConfiguration()));
}
