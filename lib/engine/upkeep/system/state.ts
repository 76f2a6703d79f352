import { sql } from 'drizzle-orm';
import { z } from 'zod';
import { environment } from '@/lib/platform/config/environment';
import { onlyRow } from '@/lib/platform/db/columns';
import { poolOf } from '@/lib/platform/db/connections';
import { newestApplied } from '@/lib/platform/db/migrate';
import { visitDatabases } from '@/lib/platform/db/visit';
import { placeOfFile } from '@/lib/platform/files/storage';
import { type RunningProcess, runningProcesses } from '@/lib/platform/fleet/presence';
import { processKinds } from '@/lib/platform/fleet/schema';
import { VERSION } from '@/lib/platform/fleet/version';
import { queueState, readQueue } from '@/lib/platform/jobs/queue-state';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { readQueues } from './queues';

const warnings = ['noWorker', 'mixedVersions', 'mixedBuilds', 'mixedStorage'] as const;

const processView = z.object({
  id,
  kind: z.enum(processKinds),
  host: z.string(),
  pid: z.int(),
  version: z.string(),
  memoryBytes: z.int(),
  startedAt: instant,
  status: z.enum(['running', 'draining', 'outdated']).describe('An outdated one is older than the database'),
});

const systemState = z.object({
  versions: z
    .object({ galleria: z.string(), node: z.string(), postgres: z.string() })
    .describe('Of the one that answers'),
  files: z.string().describe("A folder, or a bucket's address"),
  search: z.enum(['PostgreSQL', 'Meilisearch']),
  processes: z.array(processView).describe('Those that have shown life in the last 30 seconds'),
  queues: z.array(
    z.object({
      queue: z.string().describe('`mall`, or the slug of a store with a database of its own'),
      storeName: z.string().nullable(),
      jobs: queueState.nullable().describe('Null if the database does not answer'),
    }),
  ),
  warnings: z.array(z.enum(warnings)),
});
export type SystemState = z.output<typeof systemState>;

function warningsOn(processes: RunningProcess[]): SystemState['warnings'] {
  const staying = processes.filter(({ isDraining }) => !isDraining);
  const differIn = (fact: keyof RunningProcess): boolean =>
    new Set(staying.flatMap((each) => each[fact] ?? [])).size > 1;
  const isSo = {
    noWorker: !staying.some(({ kind }) => kind === 'worker'),
    mixedVersions: differIn('version') || differIn('migration'),
    mixedBuilds: differIn('build') && !differIn('version'),
    mixedStorage: differIn('storage'),
  };
  return warnings.filter((warning) => isSo[warning]);
}

export const getSystem = defineOperation({
  name: 'getSystem',
  summary: "Read the mall's versions, its running processes, and the queue of each database",
  route: 'GET /admin/system',
  scope: 'mall',
  access: 'super-user',
  audit: 'never',
  input: z.object({}),
  output: systemState,
  async run({ db }) {
    const [queues, processes, migration, server] = await Promise.all([
      readQueues(db),
      runningProcesses(db),
      newestApplied(poolOf('owner')),
      db.execute<{ version: string }>(sql`select split_part(current_setting('server_version'), ' ', 1) as version`),
    ]);
    const { rows } = await visitDatabases(queues, async (there, [place]) => [{ place, jobs: await readQueue(there) }]);
    const statusOf = (each: RunningProcess): z.output<typeof processView>['status'] =>
      each.isDraining ? 'draining' : each.migration < migration ? 'outdated' : 'running';
    return {
      versions: { galleria: VERSION, node: process.versions.node, postgres: onlyRow(server).version },
      files: placeOfFile(''),
      search: environment().MEILISEARCH_URL ? ('Meilisearch' as const) : ('PostgreSQL' as const),
      processes: processes.map((each) =>
        processView.parse({ ...each, startedAt: each.startedAt.toISOString(), status: statusOf(each) }),
      ),
      queues: queues.map(({ queue, storeName }) => ({
        queue,
        storeName,
        jobs: rows.find(({ place }) => place?.queue === queue)?.jobs ?? null,
      })),
      warnings: warningsOn(processes),
    };
  },
});

export const refreshCaches = defineOperation({
  name: 'refreshCaches',
  summary: 'Have every process drop its cached pages, and read stores and their settings afresh',
  route: 'POST /admin/system/cache-refreshes',
  scope: 'mall',
  access: 'super-user',
  audit: 'always',
  input: z.object({}),
  output: z.object({}),
  async run({ invalidate }) {
    invalidate('everything');
    return {};
  },
});
