import { Lifetime } from '@/lib/cli/lifetime';
import { answer, exitCodes } from '@/lib/cli/output';
import { withProgressBar } from '@/lib/cli/progress';
import { hasDatabase, reachDatabase } from '@/lib/cli/with-mall';
import { checkDatabase, checkMigrations, checkPort, checkProcesses, checkQueue, checkStores } from './database';
import { asFault, type Finding, ok } from './finding';
import { checkConfiguration, checkDataFolder, checkSettings } from './machine';
import { checkBackups, checkFiles, checkHostnames, checkMail, checkSearch } from './services';

type Named = Finding & { check: string };
type Examine = (check: string, look: () => Finding | Promise<Finding>) => Promise<Finding['status']>;

const MOST_CHECKS = 14;
const MARKS = { ok: '✓', warning: '!', fault: '✗' };
const INDENT = 17;

/** A check is left out when one that it stands on has failed. */
async function examineAll(examine: Examine, lifetime: Lifetime): Promise<void> {
  if ((await examine('Settings', checkSettings)) === 'fault') return;
  await examine('Configuration', checkConfiguration);
  await examine('Hostnames', checkHostnames);
  await examine('Search', checkSearch);
  if ((await examine('Data folder', checkDataFolder)) === 'fault') return;
  if (!hasDatabase()) {
    await examine('Database', () => ok('There is none yet. The first start makes one in the data folder.'));
    return void (await examine('Processes', checkPort));
  }
  if ((await examine('Database', () => reachDatabase(lifetime).then(checkDatabase))) === 'fault') return;
  const hasFiles = (await examine('Files', checkFiles)) === 'ok';
  if ((await examine('Tables', checkMigrations)) !== 'ok') return;
  await examine('Stores', checkStores);
  await examine('Processes', checkProcesses);
  await examine('Queue', checkQueue);
  await examine('Mail', checkMail);
  if (hasFiles) await examine('Backups', checkBackups);
}

function inWords({ check, status, detail, mend }: Named): string {
  const text = [detail, ...(mend ? [`→ ${mend}`] : [])].join('\n');
  return `${`${MARKS[status]} ${check}`.padEnd(INDENT)}${text.replaceAll('\n', `\n${' '.repeat(INDENT)}`)}`;
}

/** It migrates nothing and builds nothing. */
export async function doctor(): Promise<void> {
  const findings: Named[] = [];
  const lifetime = new Lifetime();
  await lifetime.during(async () => {
    await withProgressBar('Checking', (report) =>
      examineAll(async (check, look) => {
        const finding = await Promise.resolve().then(look).catch(asFault);
        await report((100 * findings.push({ check, ...finding })) / MOST_CHECKS);
        return finding.status;
      }, lifetime),
    );
    const isSound = findings.every(({ status }) => status !== 'fault');
    if (!isSound) process.exitCode = exitCodes.failed;
    await answer({ ok: isSound, checks: findings }, findings.map(inWords).join('\n'));
  });
}
