import { productAt, shopifyFile } from '../support/catalogue';
import { check, type Site } from '../support/http';
import { medianBy, secondsOf } from '../support/load';
import { sayHeadings, sayRow } from '../support/output';
import { untilQuiet } from '../support/quiet';
import { finishJob, inTemporaryMall, type RunningMall } from '../support/running-mall';

const RUNS = 3;

interface Cost {
  seconds: number;
  node: number;
  postgres: number;
}

/** From the request until the job is done, after what earlier work has left to the worker and the database. */
async function costOf(mall: RunningMall, work: () => Promise<unknown>): Promise<Cost> {
  await untilQuiet(mall);
  const before = mall.cpuTime();
  const seconds = await secondsOf(work);
  const after = mall.cpuTime();
  return { seconds, node: (after.node - before.node) / 1000, postgres: (after.postgres - before.postgres) / 1000 };
}

async function checkGoods(shop: Site, count: number): Promise<void> {
  const { slug, name, price } = productAt(count - 1);
  const { total } = await shop.api<{ total: number }>('GET /products?limit=1');
  const last = await shop.api<{ name: string; variants: { price: number }[] }>(`GET /products/${slug}`);
  check(total === count && last.name === name && last.variants[0]?.price === price, 'The store lacks some goods');
}

export async function measureCopying(products = 10_000): Promise<void> {
  const file = shopifyFile(products);
  await inTemporaryMall(async (mall) => {
    const costs = { import: [] as Cost[], clone: [] as Cost[] };
    for (let run = 0; run < RUNS; run += 1) {
      const [slug, copy] = [`source-${run}`, `copy-${run}`];
      const staff = await mall.openStore(slug);
      costs.import.push(await costOf(mall, () => finishJob(staff, 'POST /admin/imports', file)));
      await checkGoods(mall.asGuest(slug), products);
      const clone = (): Promise<unknown> =>
        finishJob(mall.asStaff(), `POST /admin/stores/${slug}/clone`, { slug: copy, name: copy });
      costs.clone.push(await costOf(mall, clone));
      await checkGoods(mall.asGuest(copy), products);
    }
    const title = `${products.toLocaleString('en')} products, median of ${RUNS}`;
    sayHeadings([title, 'Seconds', 'Products a second', 'Node CPU, s', 'PostgreSQL CPU, s']);
    for (const [work, runs] of Object.entries(costs)) {
      const { seconds, node, postgres } = medianBy(runs, (run) => run.seconds);
      sayRow([work, seconds, products / seconds, node, postgres]);
    }
  });
}
