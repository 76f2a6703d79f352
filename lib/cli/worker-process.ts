// The worker process. The `galleria` command starts it, with the database already migrated.
import { startWorkers } from '@/lib/platform/jobs/worker-fleet';
import '@/lib/boot';
import { ownDatabases, storeById } from '@/lib/engine/tenancy/read-store';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { serveUntilStopped } from '@/lib/platform/service';

await serveUntilStopped(async () => (await startWorkers(registeredOperations(), { storeById, ownDatabases })).stop);
