// The worker process. The `galleria` command starts it, with the database already migrated.
import '@/lib/boot';
import { operations } from '@/lib/engine/operations';
import { storeById } from '@/lib/engine/tenancy/directory';
import { startWorker } from '@/lib/platform/jobs/worker';
import { serveUntilStopped } from '@/lib/platform/service';

await serveUntilStopped(async () => (await startWorker(operations, storeById)).stop);
