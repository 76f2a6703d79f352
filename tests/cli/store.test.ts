import { sql } from 'drizzle-orm';
import { describe, expect, onTestFinished, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { mallDb } from '@/lib/platform/db/handles';
import { addProduct, buy, lineOf, unique, withClients } from '../support/client';
import { openStore, superUser } from '../support/mall';
import { startMeilisearch } from '../support/meilisearch/server';
import { command } from './command';

const place = ['--currency', 'EUR', '--country', 'DE'];

describe('the store command', { timeout: 180_000 }, () => {
  test('creates a store whose administrator can sell, clones it and lists both', async () => {
    const [slug, copy] = [unique('shop'), unique('copy')];
    const flags = ['--name', 'Eisen\u001b[2Jwaren', ...place, '--admin', `${slug}@example.com`, '--json'];
    const { answer } = await command(['store', 'create', slug, ...flags]);
    const store = await withClients(superUser, answer, answer.admin);
    const product = await addProduct(store);
    expect((await buy(store.guest, [lineOf(product)])).currency).toBe('EUR');

    const cloned = await command(['store', 'clone', slug, copy, '--name', 'Copy', '--share-customers-with', slug]);
    expect([cloned.code, cloned.stdout]).toEqual([0, expect.stringContaining(`Copy is open at http://${copy}.`)]);
    expect((await store.guest.at(`${copy}.localhost`).get('/products')).total).toBe(1);
    expect((await superUser.get(`/admin/stores/${copy}`)).sharesCustomersWith).toEqual([slug]);

    const { stdout } = await command(['store', 'list', '--status', 'active']);
    expect(stdout).toMatch(new RegExp(`^${copy} +Copy +active +EUR +http`, 'm'));
    expect(stdout).toContain(slug);
    expect(stdout).not.toContain('\u001b');
  });

  test('tells wrong use from failure, and names the flag', async () => {
    const { slug } = await openStore();
    const create = (...words) => command(['store', 'create', ...words, '--name', 'Twin', '--json']);

    expect(await create(slug, ...place)).toMatchObject({ code: 1, answer: { error: expect.stringContaining(slug) } });
    expect(await create(unique('shop'), ...place, '--time-zone', 'Mars')).toMatchObject({
      code: 2,
      answer: { error: expect.stringMatching(/^--time-zone: /) },
    });
    expect(await create(unique('shop'))).toMatchObject({ code: 2, stderr: expect.stringContaining('--currency') });
  });
});

test('reindex builds both kinds of index afresh, with no worker beside it, and fails when it cannot', async () => {
  const store = await openStore({ ownDatabase: true });
  await addProduct(store, { name: 'Copper Kettle' });
  const db = mallDb((await storeById(store.id)).database);
  const fileOfIndex = async () =>
    (await db.execute(sql`select pg_relation_filenode('categories_keys') as file`))[0].file;
  const before = await fileOfIndex();
  const server = await startMeilisearch();
  onTestFinished(() => server.stop());
  const reindex = () => command(['reindex', '--store', store.slug, '--json'], { MEILISEARCH_URL: server.url });

  expect(await reindex()).toMatchObject({ code: 0, answer: { meilisearch: 1 } });
  expect(await fileOfIndex()).not.toBe(before);
  expect((await store.guest.get('/products?q=kettle')).total).toBe(1);
  const stats = await (await fetch(`${server.url}/indexes/galleria-${store.id}/stats`)).json();
  expect(stats.numberOfDocuments).toBe(1);

  server.isDown = true;
  expect(await reindex()).toMatchObject({ code: 1, answer: { error: expect.stringContaining('Meilisearch') } });
}, 180_000);
