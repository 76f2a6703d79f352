// Every registered operation is called with a valid input, which is then spoiled in one place at a time.
// `SPOIL=all` sends every bad value instead of a seeded few, `SPOIL_SEED` draws others, and `SPOIL_ONLY` is a pattern
// for the operations' names.
import { afterEach, beforeAll, expect, test } from 'vitest';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { tableDigests } from '../support/table-digests';
import { attempt, findings } from './spoiling/attempt';
import { borrowValues, pileUp, spoilValues } from './spoiling/campaigns';
import { sql, startJournal } from './spoiling/journal';
import { stockMall } from './spoiling/stock-mall';
import { REACHES, reachOf, validInputsOf } from './spoiling/valid-inputs';
import { surveyed } from './spoiling/world';

const { SPOIL, SPOIL_SEED = '1', SPOIL_ONLY = '' } = process.env;
const ration =
  SPOIL === 'all' ? { sharp: Infinity, mild: Infinity, refused: Infinity } : { sharp: 2, mild: 1, refused: 1 };
const timeout = SPOIL === 'all' ? 0 : 900_000;
const operations = registeredOperations().filter(({ name }) => new RegExp(SPOIL_ONLY).test(name));

let world;
let digests;
const starts = [];
const succeeded = [];

beforeAll(async () => {
  world = await surveyed(await stockMall());
  await startJournal();
  digests = await tableDigests(sql);
  for (const operation of operations) starts.push(...(await validInputsOf(operation, world)));
}, timeout);

afterEach(() => expect([...new Set(findings.splice(0))]).toEqual([]));

test.skipIf(SPOIL_ONLY)('the inputs that get spoiled are valid, and name rows that are there', () => {
  const bestOf = (operation) =>
    Math.max(...starts.filter((start) => start.operation === operation).map(({ outcome }) => reachOf(outcome)));
  const below = (reach) => operations.filter((operation) => bestOf(operation) < reach).map(({ name }) => name);
  // Mostly those that need an outside service or a ticket. A new operation may need a line in examples.ts.
  expect.soft(below(REACHES.notFound).length, `Refused as invalid: ${below(REACHES.notFound)}`).toBeLessThanOrEqual(10);
  expect.soft(below(REACHES.refused).length, `Invalid or not found: ${below(REACHES.refused)}`).toBeLessThanOrEqual(22);
  expect.soft(below(REACHES.done).length, `Never done: ${below(REACHES.done)}`).toBeLessThanOrEqual(43);
});

test('a leak would be noticed: here, that of a neighbour who is let at their own store', async () => {
  const operation = registeredOperations().find(({ name }) => name === 'updateProduct');
  for (const { store, goods, title } of world.others.filter((other) => other.store)) {
    const input = { product: goods.slug, variants: [{ id: goods.variants[0].id, price: 7 }] };
    await attempt(world, { operation, caller: store.admin }, { label: 'their own', input });
    const listing = registeredOperations().find(({ name }) => name === 'listOrders');
    await attempt(world, { operation: listing, caller: store.admin }, { label: 'their own', input: {} });
    const noticed = findings.splice(0).join('\n');
    expect(noticed).toContain(`shows ${title}`);
    expect(noticed).toMatch(new RegExp(`changes .*listing_prices.* of ${title}`));
  }
});

test("another's ids, slugs, numbers, keys and tokens show nothing of theirs, and change nothing", {
  timeout,
}, async () => {
  let calls = 0;
  for (const start of starts) calls += await borrowValues(world, start);
  expect(calls).toBeGreaterThan(SPOIL_ONLY ? 0 : 500);
});

test('no bad value makes an operation, its jobs or the next read fail', { timeout }, async () => {
  for (const [at, start] of starts.entries())
    succeeded.push(...(await spoilValues(world, start, starts, { ...ration, seed: Number(SPOIL_SEED) * 10_000 + at })));
  expect(succeeded.length).toBeGreaterThan(SPOIL_ONLY ? 0 : 500);
});

test('nor do extremes that have piled up', { timeout }, () => pileUp(world, starts, succeeded));

test('no write has escaped the journal by which the calls were judged', async () => {
  expect(await tableDigests(sql)).toEqual(digests);
});
