// The worker process. The `galleria` command starts it, with the database already migrated.

import { bearSilenceFor } from '@/lib/platform/db/lifeline';
import { isLostHandBack } from '@/lib/platform/jobs/worker';
import { startWorkers } from '@/lib/platform/jobs/worker-fleet';
import '@/lib/boot';
import { ownDatabases, storeById } from '@/lib/engine/tenancy/read-store';
import { startScheduler } from '@/lib/engine/upkeep/schedules/scheduler';
import { environment, SetupError } from '@/lib/platform/config/environment';
import { isDatabaseUp } from '@/lib/platform/db/connections';
import { FrontDoor } from '@/lib/platform/http/front-door';
import { log } from '@/lib/platform/log';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { serveUntilStopped } from '@/lib/platform/service';
import { answerHealth, metricsEndpoint, pathOf } from '@/lib/platform/telemetry/endpoints';

async function openDoor(port: number): Promise<FrontDoor> {
  const door = new FrontDoor(
    async (request, response) => {
      if (pathOf(request) === '/healthz') answerHealth(response, (await isDatabaseUp()) ? 'ok' : 'unavailable');
      else response.writeHead(404).end();
    },
    await metricsEndpoint({ ownDatabases }),
  );
  await door.open(port).catch(({ code }: NodeJS.ErrnoException) => {
    throw new SetupError(`The worker cannot listen at port ${port} (${code}); check GALLERIA_WORKER_PORT.`);
  });
  return door;
}

// Node would print the error whole, with a query's parameters.
process.on('uncaughtException', (err) => {
  log.error({ err }, 'The worker crashed');
  process.exit(1);
});
process.on('unhandledRejection', (err) => {
  if (!isLostHandBack(err)) throw err;
  log.warn({ err }, 'A job could not be handed back to the queue');
});

bearSilenceFor(10);

await serveUntilStopped('worker', async () => {
  const { GALLERIA_WORKER_PORT } = environment();
  const door = GALLERIA_WORKER_PORT ? await openDoor(GALLERIA_WORKER_PORT) : undefined;
  const workers = await startWorkers(registeredOperations(), { storeById, ownDatabases });
  const scheduler = startScheduler();
  return {
    async drain() {
      const stopped = Promise.all([workers.stop(), scheduler.stop()]).then(() => {});
      await Promise.all([stopped, door?.drain(stopped)]);
    },
  };
});
