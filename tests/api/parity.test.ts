// Whatever the storefront or the admin can do, a program can do over HTTP.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { registeredOperations } from '@/lib/platform/operations/registry';
import { matchRoute } from '@/lib/web/api/router';
import { addProduct } from '../support/client';
import { openStore } from '../support/mall';

/** Operations that take their caller's word, and the ones that a program calls in their place. */
const STAND_INS = { recordMissedSearch: 'reportMissedSearch' };

/** All that a page, an action or a route handler may wait for, besides an operation. */
const NO_OPERATION_NEEDED = {
  runOperation: 'the runner itself',
  openStoreBySlug: 'finds the store that an operation is then run for',
  siteAt: 'the same, by hostname',
  servedImage: 'a public file, whose address the API gives',
  imageShape: 'the size of such a file',
  isDatabaseUp: 'the health check',
  mallTransport: 'only chooses a hint, which `getMailServer` gives too',
};

const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => ({ file: `${folder}/${file}`, text: readFileSync(`${folder}/${file}`, 'utf8') }));

/** What it takes from under lib/web that can reach data: a handle, the system's rights, or a function that is awaited. */
function waysAround(text) {
  const imports = [...text.matchAll(/import \{([^}]*)\} from '@\/(lib\/(?!web\/)[^']+)'/g)];
  const taken = imports.flatMap(([, names, module]) => {
    const source = readFileSync(`${module}.${existsSync(`${module}.ts`) ? 'ts' : 'tsx'}`, 'utf8');
    const isAwaited = (name) =>
      new RegExp(
        `export (async function\\*? ${name}\\b|function ${name}\\b[^;]*?\\): Promise<|const ${name} = (async|\\([^;]*?\\): Promise<))`,
      ).test(source);
    return names
      .split(',')
      .map((name) => name.trim().split(' as ')[0])
      .filter((name) => /^\w+$/.test(name))
      .filter(
        (name) => module.endsWith('db/handles') || ['system', 'defineOperation'].includes(name) || isAwaited(name),
      );
  });
  const calledBare = registeredOperations().flatMap(({ name }) => (text.includes(`${name}.run(`) ? name : []));
  return [...taken, ...calledBare];
}

test('every operation that a person can run has a route, and no other route hides it', () => {
  const operations = registeredOperations();
  const unrouted = operations.filter(({ route, access }) => !route && access !== 'system');
  expect(unrouted.map(({ name }) => name)).toEqual(Object.keys(STAND_INS));

  const hidden = operations.filter((operation) => {
    if (!operation.route) return false;
    const [method, path] = operation.route.replace(/\{\w+\}/g, 'any').split(' ');
    const site = operation.scope === 'mall' ? { store: null, isMallHost: true } : { store: {}, isMallHost: false };
    return matchRoute(method, path, site, new URLSearchParams()).operation !== operation;
  });
  expect(hidden.map(({ name }) => name)).toEqual([]);
  for (const name of Object.values(STAND_INS)) expect(operations.find((one) => one.name === name).route).toBeDefined();
});

test('no page, action or route handler reaches data but through an operation', () => {
  const sneaking = `import { mallDb } from '@/lib/platform/db/handles';
    import { storeById, isReachable } from '@/lib/engine/tenancy/read-store'; getCart.run(context)`;
  expect(waysAround(sneaking)).toEqual(['mallDb', 'storeById', 'getCart']);

  const found = [...sourcesIn('app'), ...sourcesIn('components')].flatMap(({ file, text }) =>
    waysAround(text).flatMap((name) => (name in NO_OPERATION_NEEDED ? [] : `${file}: ${name}`)),
  );
  expect(found).toEqual([]);
});

test("another storefront's search that found nothing is counted, if it is true", async () => {
  const store = await openStore();
  await addProduct(store, { name: 'Teapot' });
  for (const q of ['teapot', 'xylophone']) await store.guest.post('/search/misses', { q });

  const report = JSON.stringify(await store.admin.get('/admin/reports/searches'));
  expect([report.includes('teapot'), report.includes('xylophone')]).toEqual([false, true]);
});
