import { readdirSync } from 'node:fs';
import { defineTable, replaceOperation, z } from 'galleria-mall';
import { afterAll, expect, test } from 'vitest';
import examples from '@/examples/galleria.config';
import { configure } from '@/lib/configure';
import { TAKEN_SEGMENTS } from '@/lib/engine/extensions/storefront';
import { SetupError } from '@/lib/platform/config/environment';
import { registeredOperations } from '@/lib/platform/operations/registry';

afterAll(() => configure({}));

const [courier] = examples.modules;
const [theme] = examples.themes;
const pages = (...paths) => ({ pages: paths.map((path) => ({ ...examples.pages[0], path })) });
const operation = (fields) => ({
  name: 'mine',
  access: 'public',
  input: z.object({}),
  output: z.object({}),
  ...fields,
});
const own = (fields) => ({ operations: [operation(fields)] });
const replaced = (...names) => ({ overrides: names.map((name) => replaceOperation(name, async () => ({}))) });

test.each([
  ['shipping module "bike-courier" is there twice', { modules: [courier, courier] }],
  ['Galleria has its own shipping module "flat"', { modules: [{ ...courier, code: 'flat' }] }],
  ['"By Bike" needs a code of lower-case', { modules: [{ ...courier, code: 'By Bike' }] }],
  ['Galleria has its own report "sales"', { reports: [{ ...examples.reports[0], code: 'sales' }] }],
  ['Galleria has its own operation "getOrder"', own({ name: 'getOrder' })],
  ['"getProduct" answers GET /products/{slug}', own({ route: 'GET /products/featured' })],
  ['has {id} in its route', own({ route: 'GET /things/{id}' })],
  ['needs a route such as', own({ route: 'PUT /things' })],
  ['must say who may run it', own({ access: undefined })],
  ['needs the right "things"', own({ access: { panel: 'things', right: 'read' } })],
  ['no operation "getProdukt"', replaced('getProdukt')],
  ['"getProduct" is replaced twice', replaced('getProduct', 'getProduct')],
  ['Galleria has its own table "orders"', { tables: [{ table: defineTable('orders', {}), clone: 'skip' }] }],
  ['Each entry of `tables` is', { tables: [defineTable('things', {})] }],
  ['migration "add-stockists" is there twice', { migrations: [...examples.migrations, ...examples.migrations] }],
  ['uses "listStockists". Add it to `operations`', { panels: examples.panels }],
  ['Galleria has its own theme "market"', { themes: [{ ...theme, name: 'market' }] }],
  ['must be `basedOn` one of market', { themes: [{ ...theme, basedOn: 'gazette' }] }],
  ['no slot "product.top". Put the block in one of product.summary', { blocks: [{ slot: 'product.top' }] }],
  ['lies under /cart', pages('/cart/extras')],
  ['lies under /de', pages('/de')],
  ['since /shops/{city} comes first', pages('/shops/{city}', '/shops/all')],
  ['needs a path such as', pages('/{anything}')],
  ['has no setting "module"', { module: [courier] }],
])('stops the start with: %s', (sentence, config) => {
  configure({});
  const before = registeredOperations();

  expect(() => configure(config)).toThrow(SetupError);
  expect(() => configure(config)).toThrow(sentence);
  expect(registeredOperations()).toBe(before);
});

test("no page can be put where one of the storefront's own is", () => {
  const folders = readdirSync('app/s/[store]/[view]').filter((name) => /^[a-z-]+$/.test(name));
  expect(folders).toContain('checkout');
  expect(folders.filter((name) => !TAKEN_SEGMENTS.includes(name))).toEqual([]);
});
