import { medianBy } from '../support/load';
import { sayHeadings, sayRow } from '../support/output';
import { inTemporaryMall, startMall } from '../support/running-mall';

const RUNS = 3;

export async function measureStart(): Promise<void> {
  await inTemporaryMall(async (first) => {
    await first.openStore('shop');
    await first.stop();
    const runs: { seconds: number; memory: number[] }[] = [];
    for (let run = 0; run < RUNS; run += 1) {
      const mall = await startMall(first.folder);
      try {
        await mall.asGuest('shop').page('/');
        runs.push({ seconds: mall.startSeconds, memory: mall.memory() });
      } finally {
        await mall.stop();
      }
    }
    const { seconds, memory } = medianBy(runs, (run) => run.seconds);
    sayHeadings(['A later start', 'Seconds until /healthz', 'MB after one page: supervisor + web + worker']);
    sayRow([`median of ${RUNS}`, seconds, memory.map(Math.round).join(' + ')]);
  });
}
