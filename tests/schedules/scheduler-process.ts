// A worker that knows only the tests' jobs, and whose clock shows whatever it was last sent.
import { registerJobs } from '@/lib/engine/upkeep/schedules/registry';
import { startScheduler } from '@/lib/engine/upkeep/schedules/scheduler';
import { choosy, tally } from './test-jobs';

let now = new Date(process.argv[2]);
registerJobs([], [tally, choosy]);
const scheduler = startScheduler({ lookEveryMs: 100, clock: () => now });
process.on('message', (time) => {
  now = new Date(time);
});
process.on('disconnect', () => process.exit(1));
process.on('SIGTERM', () => scheduler.stop().then(() => process.exit(0)));
process.send('ready');
