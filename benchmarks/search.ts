// `npm run bench:search`: the relevance and the time of the default search. docs/search.md gives the method.

import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { sql } from 'drizzle-orm';
import { listProducts } from '@/lib/engine/search/shop-products';
import { runImport } from '@/lib/engine/transfer/run-import';
import { uploadKey } from '@/lib/engine/transfer/uploads';
import { mallDb } from '@/lib/platform/db/handles';
import { saveFile } from '@/lib/platform/files/storage';
import { guest, system } from '@/lib/platform/operations/access';
import type { Store } from '@/lib/platform/operations/define';
import { runOperation } from '@/lib/platform/operations/run';
import { say } from './support/output';
import { inTemporaryStore } from './support/temporary-store';

const DEPTH = 10;
const TIMED_ROUNDS = 5;

/** By query, then by SKU. */
type Ratings = Map<string, Map<string, number>>;

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const discountedGain = (gains: number[]): number =>
  gains.slice(0, DEPTH).reduce((sum, gain, at) => sum + gain / Math.log2(at + 2), 0);

function readRatings(file: string): Ratings {
  const ratings: Ratings = new Map();
  for (const { query, sku, rating } of parse<Record<'query' | 'sku' | 'rating', string>>(readFileSync(file), {
    columns: true,
  }))
    ratings.set(query, (ratings.get(query) ?? new Map()).set(sku, Number(rating)));
  return ratings;
}

async function importProducts(store: Store, products: Uint8Array): Promise<void> {
  const upload = randomUUID();
  await saveFile(uploadKey(upload), products);
  const start = performance.now();
  const report = await runOperation(runImport, { store, actor: system }, { upload, dryRun: false });
  say(`Imported ${report.products} products in ${((performance.now() - start) / 1000).toFixed(1)} s`);
  // Autovacuum would do this a minute later, in the middle of the timing.
  await mallDb().execute(sql`vacuum analyze`);
}

async function skusFound(store: Store, q: string): Promise<string[]> {
  const { items } = await runOperation(listProducts, { store, actor: guest }, { q });
  return items.map(({ variants }) => variants[0]?.sku ?? '');
}

async function reportRelevance(store: Store, ratings: Ratings): Promise<void> {
  const scores: number[] = [];
  for (const [query, bySku] of ratings) {
    const ideal = discountedGain([...bySku.values()].sort((a, b) => b - a));
    if (ideal === 0) continue;
    const score = discountedGain((await skusFound(store, query)).map((sku) => bySku.get(sku) ?? 0)) / ideal;
    if (process.argv.includes('--each')) say(`  ${score.toFixed(3)}  ${query}`);
    scores.push(score);
  }
  const half = (parity: number): string => mean(scores.filter((_, at) => at % 2 === parity)).toFixed(3);
  say(`nDCG@${DEPTH}: ${mean(scores).toFixed(3)} over ${scores.length} queries (odd ${half(0)}, even ${half(1)})`);
}

async function reportTime(store: Store, label: string, queries: string[]): Promise<void> {
  const times: number[] = [];
  for (let round = 0; round < TIMED_ROUNDS; round += 1) {
    for (const query of queries) {
      const start = performance.now();
      await skusFound(store, query);
      times.push(performance.now() - start);
    }
  }
  times.sort((a, b) => a - b);
  const at = (share: number): string => `${times[Math.floor(share * (times.length - 1))]?.toFixed(1)} ms`;
  say(`${label}: mean ${mean(times).toFixed(1)} ms, median ${at(0.5)}, 95th percentile ${at(0.95)}`);
}

/** Swaps two letters of the first long word. */
const misspelt = (query: string): string => query.replace(/\b([a-z]{2})([a-z])([a-z])(?=[a-z])/, '$1$3$2');

async function measure(store: Store, samples: string): Promise<void> {
  const ratings = readRatings(path.join(samples, 'ratings.csv'));
  const queries = [...ratings.keys()];
  await importProducts(store, gunzipSync(readFileSync(path.join(samples, 'products.csv.gz'))));
  await reportRelevance(store, ratings);
  await reportTime(store, 'A search', queries);
  await reportTime(
    store,
    'A misspelt search',
    queries.map(misspelt).filter((query) => !ratings.has(query)),
  );
}

const samples = process.env.SAMPLE_DATA_DIR;
if (!samples) {
  process.stderr.write('Set SAMPLE_DATA_DIR to the folder that holds icecat/products.csv.gz and icecat/ratings.csv.\n');
  process.exit(1);
}

await inTemporaryStore((store) => measure(store, path.join(samples, 'icecat')));
