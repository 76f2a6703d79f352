import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { fetchPictures } from '@/lib/engine/transfer/pictures/fetch-pictures';
import { picturesIn } from '@/lib/engine/transfer/pictures/picture-source';
import { zipOf } from '@/lib/platform/files/zip';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { openStore } from '../support/mall';
import { localServer, png, withOutbound } from '../support/picture-server';
import { csv, importFile, linesOf, productOf } from './importing';

const zipped = (files) => buffer(zipOf(Object.entries(files).map(([name, content]) => ({ name, content: [content] }))));
const fetchFor = async ({ id }) => runOperation(fetchPictures, { store: await storeById(id), actor: system }, {});
const missingIn = (store) => store.admin.get('/admin/missing-pictures');
const keysOf = async (store, slug) => (await productOf(store, slug)).images.map(({ key }) => key);
const aKey = expect.stringMatching(/^[0-9a-f]{32}$/);

test('pictures are fetched after the import, and one that fails is listed with its reason and can be tried again', async () => {
  const files = { '/red.png': await png('red'), '/page.png': '<html>' };
  const { url, asked } = await localServer((request, response) =>
    response.writeHead(files[request.url] ? 200 : 404).end(files[request.url]),
  );
  const store = await openStore();
  const file = csv(
    'Name,Price,Image,Image 2',
    `Mug,1,${url}/red.png,${url}/late.png`,
    `Jug,2,${url}/page.png,${url}/red.png`,
  );
  expect(await importFile(store, file)).toMatchObject({ status: 'done', imageAddresses: 4 });
  expect([asked, (await missingIn(store)).waiting]).toEqual([[], 4]);

  await fetchFor(store);
  expect(asked).toEqual([]);
  expect((await missingIn(store)).items[0].message).toBe('The address leads into a private network.');

  withOutbound({ allow: ['127.0.0.1/32'] });
  await store.admin.post('/admin/missing-pictures/retry', {});
  await fetchFor(store);
  expect(asked).toHaveLength(3);
  expect(await missingIn(store)).toMatchObject({
    waiting: 0,
    items: [
      { name: 'Jug', message: 'The file is not a picture that we can read.' },
      { name: 'Mug', source: `${url}/late.png`, message: 'The server has no such file.' },
    ],
  });
  expect((await store.guest.get('/products/mug')).images).toMatchObject([{ key: aKey }]);

  files['/late.png'] = await png('blue');
  await store.admin.post('/admin/missing-pictures/retry', {});
  await fetchFor(store);
  const keys = await keysOf(store, 'mug');
  expect(keys).toEqual([aKey, aKey]);
  await importFile(store, file);
  expect(await keysOf(store, 'mug')).toEqual(keys);
});

test("a host that does not answer is given up for all of its pictures, and for no other store's", async () => {
  withOutbound({ allow: ['127.0.0.1/32'] });
  const { url, asked } = await localServer((_request, response) => response.destroy());
  const [store, neighbour] = [await openStore(), await openStore()];
  const file = csv('Name,Price,Image', ...Array.from({ length: 60 }, (_, at) => `P${at},1,${url}/${at}.png`));
  await Promise.all([importFile(store, file), importFile(neighbour, file)]);

  await fetchFor(store);
  expect(asked.length).toBeLessThan(10);
  expect(await missingIn(store)).toMatchObject({ total: 60, waiting: 0 });
  expect(await missingIn(neighbour)).toMatchObject({ total: 0, waiting: 60 });
});

test('a zip brings the pictures of the file inside it', async () => {
  const store = await openStore();
  const list = csv(
    'Name,Price,Images',
    'Mug,1,"C:\\shop\\Mug Front.PNG; gone.png"',
    'Jug,2,https://old.example/2020/jug%201.png?v=3',
  );
  const files = { 'list.csv': list, 'all/mug front.png': await png('red'), 'all/jug 1.png': await png('blue') };
  expect(await importFile(store, await zipped(files))).toMatchObject({ status: 'done', products: 2, errors: [] });

  await expect.poll(() => keysOf(store, 'jug'), { timeout: 30_000 }).toEqual([aKey]);
  expect(await keysOf(store, 'mug')).toEqual([aKey, null]);
  expect((await missingIn(store)).items).toMatchObject([
    { source: 'gone.png', message: expect.stringMatching(/file name/) },
  ]);
  const { images } = await productOf(store, 'mug');
  expect((await store.admin.patch('/admin/products/mug', { images })).images).toEqual(images);
});

test('a zip of pictures fills those that are missing, and gives others to the product that they are named after', async () => {
  const store = await openStore();
  await importFile(store, csv('SKU,Name,Price,Image', 'M-1,Mug,1,', 'J-1,Jug,2,front.png'));
  const [red, blue] = [await png('red'), await png('blue')];
  const zip = await zipped({
    'm-1_2.png': blue,
    'M-1.png': red,
    'front.png': red,
    'stray.png': red,
    '__MACOSX/._a.png': 'x',
  });

  const check = await importFile(store, zip, '?dryRun=true');
  expect(check).toMatchObject({ format: 'pictures', counts: [{ kind: 'pictures', created: 3, skipped: 1 }] });
  expect(linesOf(check.warnings)).toEqual([expect.stringContaining('“stray.png” is left out')]);
  expect(await keysOf(store, 'mug')).toEqual([]);

  await importFile(store, zip);
  // However far the unpacking has come, none of the zip's pictures is called missing.
  expect((await missingIn(store)).items).toEqual([]);
  await expect.poll(() => keysOf(store, 'mug'), { timeout: 30_000 }).toEqual([aKey, aKey]);
  expect(await keysOf(store, 'jug')).toEqual([(await keysOf(store, 'mug'))[0]]);
  expect((await importFile(store, zip)).counts).toMatchObject([{ created: 0, unchanged: 3 }]);
});

test('folders choose among pictures of one name, and a tie chooses none', () => {
  const names = ['images/dvd/a.gif', 'images/games/a.gif', 'images/b.gif', 'images/thumbs/b.gif'];
  const find = picturesIn(new Map(names.map((name) => [name, { name }])));
  const found = ['games/a.gif', 'a.gif', 'b.gif', 'http://old.example/x/thumbs/B.GIF'].map((each) => find(each)?.name);
  expect(found).toEqual(['images/games/a.gif', undefined, 'images/b.gif', 'images/thumbs/b.gif']);
});
