// The same pages of like stores, in a mall of three and again once it has grown.

import { statSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { filesAt } from '@/lib/cli/source-files.mjs';
import { anyBelow, categorySlug, productAt, shopifyFile } from '../support/catalogue';
import { check } from '../support/http';
import { medianBy, secondsOf } from '../support/load';
import { rounded, say, sayHeadings, sayRow } from '../support/output';
import { cpuOf, untilQuiet } from '../support/quiet';
import { finishJob, inTemporaryMall, type RunningMall } from '../support/running-mall';

const FEW = 3;
/** In one category, whose page they fill. */
const PRODUCTS = 24;
const CONNECTIONS = 8;
/** At full size. A smaller mall gets its share. */
const VISITS = { cached: 20_000, first: 1500, search: 500 };
/** The plumbing's round. */
const IDLE_MS = 60_000;
const FULL_SIZE = 1000;

const goods = Buffer.from(`${shopifyFile(PRODUCTS)}`.replaceAll(/Category \d\d/g, 'Category 00'));
const slugOf = (store: number): string => `shop-${store}-of-many`;
const CACHED_PAGES = ['/', `/categories/${categorySlug(0)}`, `/products/${productAt(0).slug}`];
const SEARCH_PAGE = '/search?q=workshop';

async function inParallel(count: number, work: (index: number) => Promise<unknown>): Promise<void> {
  let next = 0;
  const keepBusy = async (): Promise<void> => {
    while (next < count) await work(next++);
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, keepBusy));
}

interface Expected {
  product?: number;
  cache?: 'HIT' | 'MISS';
}

class Crowd {
  size = 0;

  constructor(
    private readonly mall: RunningMall,
    private readonly share: number,
  ) {}

  /** One at a time, and answers how many seconds each took. */
  async growTo(size: number): Promise<number[]> {
    const { mall, size: before } = this;
    const times: number[] = [];
    for (; this.size < size; this.size += 1) times.push(await secondsOf(() => mall.openStore(slugOf(this.size))));
    await inParallel(size - before, (at) => finishJob(mall.asStaff(slugOf(before + at)), 'POST /admin/imports', goods));
    return times;
  }

  async visit(store: number, page: string, { product = 0, cache }: Expected = {}): Promise<void> {
    const shop = this.mall.asGuest(slugOf(store));
    const { status, headers, text: html } = await shop.send(page, { headers: { 'accept-encoding': 'gzip' } });
    check(status === 200, `${page} answered ${status}`);
    check(!cache || headers['x-cache'] === cache, `${page} was no ${cache} of the cache`);
    const hasGoods = page === '/' || html.includes(productAt(product).name);
    check(html.includes(slugOf(store)) && hasGoods, `${page} is not that of ${slugOf(store)}`);
  }

  crawl(): Promise<void> {
    return inParallel(this.size, async (store) => {
      for (const page of [...CACHED_PAGES, SEARCH_PAGE]) await this.visit(store, page);
    });
  }

  /** In milliseconds of CPU a page, over all stores. */
  async costs(): Promise<Record<keyof typeof VISITS, number>> {
    await untilQuiet(this.mall);
    const cached = await this.costOf(CACHED_PAGES, VISITS.cached, { cache: 'HIT' });
    return { cached, search: await this.costOf([SEARCH_PAGE], VISITS.search), first: await this.costOfFirstVisits() };
  }

  private async costOf(pages: string[], visitsAtFullSize: number, expected?: Expected): Promise<number> {
    const visits = Math.ceil(visitsAtFullSize * this.share);
    const visitAny = (): Promise<void> =>
      this.visit(anyBelow(this.size), pages[anyBelow(pages.length)] ?? '', expected);
    return (await cpuOf(this.mall, () => inParallel(visits, visitAny))) / visits;
  }

  /** A few stores soon run out of pages that nobody has seen. An edit, which is not counted, makes them new again. */
  private async costOfFirstVisits(): Promise<number> {
    const { mall, size } = this;
    const wanted = Math.ceil(VISITS.first * this.share);
    const round = Math.min(wanted, size * (PRODUCTS - 1));
    const visitNext = (at: number): Promise<void> => {
      const product = 1 + Math.floor(at / size);
      return this.visit(at % size, `/products/${productAt(product).slug}`, { product, cache: 'MISS' });
    };
    const edit = (store: number): Promise<unknown> =>
      mall
        .asStaff(slugOf(store))
        .api(`PATCH /admin/products/${productAt(0).slug}`, { description: `A workshop's, ${Date.now()}` });
    const rounds = Math.floor(wanted / round);
    let cpu = 0;
    for (let done = 0; done < rounds; done += 1) {
      cpu += await cpuOf(mall, () => inParallel(round, visitNext));
      if (size > FEW) continue;
      await inParallel(size, edit);
      await this.crawl();
    }
    return cpu / (rounds * round);
  }
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

const databaseBytes = ({ folder }: RunningMall): number =>
  sum(
    filesAt(path.join(folder, 'data/postgres/base')).map(
      (file) => statSync(file, { throwIfNoEntry: false })?.size ?? 0,
    ),
  );

async function figuresAt(mall: RunningMall, crowd: Crowd, size: number, share: number): Promise<Map<string, number>> {
  const creations = await crowd.growTo(size);
  await untilQuiet(mall);
  await crowd.crawl();
  const memory = mall.memory();
  // Or the smaller mall would pay for the compiler's warming up.
  if (size === FEW) await crowd.costs();
  const { cached, first, search } = await crowd.costs();
  await untilQuiet(mall);
  const idle = (await cpuOf(mall, () => sleep(IDLE_MS * share))) / share;
  const [supervisor = 0, web = 0, worker = 0] = memory;
  return new Map([
    ['cached page, CPU ms', cached],
    ['product page, first visit, CPU ms', first],
    ['search page, CPU ms', search],
    ['creating a store, median ms', 1000 * medianBy(creations, (seconds) => seconds)],
    ['creating a store, longest ms', 1000 * Math.max(...creations)],
    ['idle, CPU ms a minute', idle],
    ['Node after the crawl, MB', sum(memory)],
    ['of which the supervisor', supervisor],
    ['of which the web server', web],
    ['of which the worker', worker],
    ['Node after all visits, MB', sum(mall.memory())],
  ]);
}

export async function measureCrowd(stores = FULL_SIZE): Promise<void> {
  check(stores > FEW, `A crowd is more than ${FEW} stores.`);
  const share = Math.min(stores / FULL_SIZE, 1);
  await inTemporaryMall(async (mall) => {
    const crowd = new Crowd(mall, share);
    const few = await figuresAt(mall, crowd, FEW, share);
    const bytesOfFew = databaseBytes(mall);
    const many = await figuresAt(mall, crowd, stores, share);
    sayHeadings([`Stores of ${PRODUCTS} products`, `${FEW}`, stores.toLocaleString('en'), 'Ratio']);
    for (const [what, figure] of many) sayRow([what, few.get(what) ?? 0, figure, figure / (few.get(what) ?? 0)]);
    say(`\nEach further store took ${rounded((databaseBytes(mall) - bytesOfFew) / (stores - FEW) / 1000)} kB on disk.`);
  });
}
