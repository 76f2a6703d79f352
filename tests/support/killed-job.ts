// Runs a mall's or a store's job, and dies by SIGKILL inside it: at a progress mark, or just before the commit.
import '@/lib/boot';
import { operations } from '@/lib/engine/operations';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';

const { name, input, atPercent, storeId } = JSON.parse(process.argv[2]);
const die = () => process.kill(process.pid, 'SIGKILL');

await runOperation(
  operations.find((operation) => operation.name === name),
  {
    store: storeId ? await storeById(storeId) : null,
    actor: system,
    onProgress: async (percent) => percent >= atPercent && die(),
    wrap: (_db, run) => run().then(die),
  },
  input,
);
