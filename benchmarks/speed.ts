// `npm run bench -- [seconds] [work…]`: what browsing and buying cost. docs/performance.md gives the method.

import { anyBelow, CATEGORIES, stockStore } from './support/catalogue';
import { check } from './support/http';
import { type Figures, medianBy, underLoad } from './support/load';
import { say, sayHeadings, sayRow } from './support/output';
import { untilQuiet } from './support/quiet';
import { inTemporaryMall, type RunningMall } from './support/running-mall';
import { Shopping } from './support/shopping';

const PRODUCTS = 10_000;
const CACHED_PRODUCTS = 1000;
const RUNS = 3;

interface Work {
  title: string;
  prepare?(): Promise<void>;
  operate(): Promise<unknown>;
  /** In each run, the warm-up included. */
  most?: number;
}

function worksOf(shopping: Shopping): Record<string, Work> {
  let unvisited = CACHED_PRODUCTS;
  return {
    'category-page': {
      title: 'category page, cached',
      async prepare() {
        for (let category = 0; category < CATEGORIES; category += 1)
          for (let page = 1; page <= Shopping.PAGES; page += 1) await shopping.categoryPage(category, page);
      },
      operate: () => shopping.categoryPage(),
    },
    'product-page': {
      title: 'product page, cached',
      async prepare() {
        for (let index = 0; index < CACHED_PRODUCTS; index += 1) await shopping.productPage(index);
      },
      operate: () => shopping.productPage(anyBelow(CACHED_PRODUCTS)),
    },
    'first-visit': {
      title: 'product page, first visit',
      operate: () => shopping.productPage(unvisited++),
      most: Math.floor((PRODUCTS - CACHED_PRODUCTS) / (RUNS + 1)),
    },
    'search-page': { title: 'search page', operate: () => shopping.searchPage() },
    'new-search-page': { title: 'search page, a new text', operate: () => shopping.searchPage({ isNew: true }) },
    category: { title: 'category by API', operate: () => shopping.categoryByApi() },
    product: { title: 'product by API', operate: () => shopping.productByApi() },
    search: { title: 'search by API', operate: () => shopping.searchByApi() },
    'new-search': { title: 'search by API, a new text', operate: () => shopping.searchByApi({ isNew: true }) },
    cart: { title: 'new cart', operate: () => shopping.newCart() },
    checkout: { title: 'guest checkout by API', operate: () => shopping.checkout() },
  };
}

async function measure(mall: RunningMall, { title, prepare, operate, most }: Work, seconds: number): Promise<void> {
  await prepare?.();
  const settle = (): Promise<void> => untilQuiet(mall);
  await underLoad(mall, operate, { seconds: seconds / 2, most, settle });
  const runs: Figures[] = [];
  for (let run = 0; run < RUNS; run += 1) runs.push(await underLoad(mall, operate, { seconds, most, settle }));
  const { perSecond, p50, p99, cpu, nodeCpu, postgresCpu } = medianBy(runs, (run) => run.cpu);
  sayRow([title, perSecond, p50, p99, cpu, nodeCpu, postgresCpu]);
}

const [seconds = '10', ...chosen] = process.argv.slice(2);
check(Number(seconds) > 0 && Number(seconds) <= 60, 'Give the seconds of a run, up to 60, then any kinds of work.');

await inTemporaryMall(async (mall) => {
  await stockStore(await mall.openStore('bench'), PRODUCTS);
  await untilQuiet(mall);
  const works = worksOf(await Shopping.at(mall.asGuest('bench'), PRODUCTS));
  const names = Object.keys(works);
  check(
    chosen.every((name) => names.includes(name)),
    `The kinds of work are: ${names.join(' ')}`,
  );
  say(`${PRODUCTS} products, 8 connections. The median of ${RUNS} runs of ${seconds} s; times in ms.\n`);
  sayHeadings(['Work', 'Per second', 'p50', 'p99', 'CPU', 'Node', 'PostgreSQL']);
  for (const [name, work] of Object.entries(works))
    if (chosen.length === 0 || chosen.includes(name)) await measure(mall, work, Number(seconds));
});
