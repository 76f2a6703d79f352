import { readFileSync } from 'node:fs';
import { finishedJob } from '../support/client';

export const sample = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url));

/** A file of these lines. */
export const csv = (...lines) => `${lines.join('\n')}\n`;

/** Answers the finished job's report, with its `id` and `status`. */
export async function importFile(store, file, query = '') {
  const job = await finishedJob(store.admin, await store.admin.post(`/admin/imports${query}`, file));
  return { id: job.id, status: job.status, ...job.result };
}

export const productOf = (store, slug) => store.admin.get(`/admin/products/${slug}`);
export const catalogueOf = async (store) => (await store.admin.get('/admin/products?limit=250&sort=name')).items;

/** The variants' prices, product by product in the order given. */
export async function pricesOf(store, slugs) {
  const products = await Promise.all(slugs.map((slug) => productOf(store, slug)));
  return products.flatMap(({ variants }) => variants.map(({ price }) => price));
}

/** Findings as `row: message` lines. */
export const linesOf = (findings) => findings.map(({ row, message }) => `${row}: ${message}`);
