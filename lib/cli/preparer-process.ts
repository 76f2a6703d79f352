// What a start needs the engine for. See `Preparer`.
import { inspect } from 'node:util';
import { SetupError } from '@/lib/platform/config/environment';
import { setDatabaseUrl } from '@/lib/platform/db/connections';
import { answerInJson } from './output';
import { loadConfiguration } from './project';
import type { Welcome } from './welcome';

const MOST_STORES_SHOWN = 10;

// The engine is imported only once the configuration has loaded, so that a fault in that is reported as such.
const tasks = {
  async load({ isJson }: { isJson: boolean }): Promise<void> {
    if (isJson) answerInJson();
    await loadConfiguration();
  },

  async checkSuperUser(): Promise<void> {
    (await import('./super-user')).checkSuperUserVariables();
  },

  async migrate(url: string): Promise<void> {
    setDatabaseUrl(url);
    await (await import('./migrate-database')).migrateDatabase();
  },

  async furnish(isNewEmbeddedDatabase: boolean): Promise<Welcome> {
    const { stockDemoIfWanted } = await import('./demo');
    const { ensureSuperUser, operator } = await import('./super-user');
    const { listOpenStores } = await import('@/lib/engine/mall/list-stores');
    const { mallUrl } = await import('@/lib/engine/tenancy/hostnames');
    const { runOperation } = await import('@/lib/platform/operations/run');
    const demo = await stockDemoIfWanted(isNewEmbeddedDatabase);
    const stores = await runOperation(listOpenStores, operator, { limit: MOST_STORES_SHOWN });
    return { url: mallUrl(), stores, demo, superUser: await ensureSuperUser() };
  },
};

export type Tasks = typeof tasks;
export type Reply = { result?: unknown; fault?: string };

process.on('message', ({ task, input }: { task: keyof Tasks; input: never }) => {
  tasks[task](input)
    .then(
      (result): Reply => ({ result }),
      (error: unknown): Reply => ({ fault: error instanceof SetupError ? error.message : inspect(error) }),
    )
    .then((reply) => process.send?.(reply));
});
// It ends when its parent says so, or is gone.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
process.on('disconnect', () => process.exit(1));
if (!process.connected) process.exit(1);
