import { Command, CommanderError } from 'commander';
import { VERSION } from '@/lib/platform/fleet/version';
import { isSupervisor } from './is-supervisor.mjs';
import { answer, answerInJson, exitCodes, explain } from './output';
import { start } from './start';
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
if (!isSupervisor) (await import('./brief-commands')).addBriefCommands(program);

program.option('--json', 'answer in one line of JSON, and say all else on standard error');
program.on('option:json', answerInJson);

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
