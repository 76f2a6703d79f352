import { readdir, rename, utimes } from 'node:fs/promises';
import { eq } from 'drizzle-orm';
import { beforeAll, expect, test } from 'vitest';
import { productFiles } from '@/lib/engine/catalog/files/schema';
import { documents } from '@/lib/engine/orders/documents/schema';
import { fetchMyDownload } from '@/lib/engine/orders/downloads/shopper-downloads';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { unusedDownloadFiles } from '@/lib/engine/upkeep/jobs/downloads';
import { dataPath } from '@/lib/platform/config/environment';
import { mallDb } from '@/lib/platform/db/handles';
import { guest } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { smtpFor } from '../mail/smtp';
import { statusesOf } from '../orders/selling';
import { runScheduled } from '../schedules/support';
import { addCustomer, addProduct, anAddress, buy, lineOf, statusOf } from '../support/client';
import { openStore } from '../support/mall';
import { addBundle, addFile, downloadsOf, filesPath, linkOf, markPaid, sellDownload } from './goods';

const DAY_MS = 86_400_000;

let store;
beforeAll(async () => {
  store = await openStore();
});

const statesOf = async (order) => (await downloadsOf(store.guest, order)).map(({ state }) => state);
const act = (order, action, input = {}) => store.admin.post(`/admin/orders/${order.number}/${action}`, input);
const keyOf = async (file) =>
  (await mallDb().select().from(productFiles).where(eq(productFiles.id, file.id)))[0].contentKey;

test('a download opens when its order is paid, which mails the link and completes the order', async () => {
  const own = await openStore();
  const smtp = await smtpFor(own);
  const product = await addProduct(own, { shipping: 'none' });
  await addFile(own, product, 'Brew for three minutes.', { days: '7', maxDownloads: '2' });
  const { id } = await own.guest.post('/carts', { lines: [lineOf(product)] });
  await own.guest.patch(`/carts/${id}`, { email: 'buyer@example.com', billingAddress: anAddress });
  const order = await own.guest.post(`/carts/${id}/checkout`, { paymentMethod: 'cod', expectedTotal: 1000 });
  const link = linkOf(order, (await downloadsOf(own.guest, order))[0]);

  await own.admin.post(`/admin/orders/${order.number}/payments`, { amount: 999 });
  expect((await own.guest.request('GET', link)).body).toMatchObject({ status: 409, state: 'unpaid' });

  expect(await markPaid(own, order)).toMatchObject({ status: 'delivered', stage: 'shipped' });
  expect(String(await own.guest.get(link))).toBe('Brew for three minutes.');
  const mail = await smtp.mailTo('buyer@example.com', /Your downloads/);
  for (const text of ['guide.txt', `/orders/${order.key}#downloads`]) expect(mail.text).toContain(text);
});

test('a free download is ready at once, and an order with a parcel or a service still waits for staff', async () => {
  const free = await addProduct(store, { price: 0, shipping: 'none' });
  await addFile(store, free, 'Free');
  const alone = await buy(store.guest, [lineOf(free)]);
  expect([alone.status, await statesOf(alone)]).toEqual(['delivered', ['ready']]);

  for (const shipping of ['charged', 'none']) {
    const order = await buy(store.guest, [lineOf(free), lineOf(await addProduct(store, { shipping }))]);
    expect(await statesOf(order)).toEqual(['unpaid']);
    expect([(await markPaid(store, order)).status, await statesOf(order)]).toEqual(['placed', ['ready']]);
  }
});

test('parallel requests cannot exceed the limit, and staff can reset it', async () => {
  const { order, download, fetchIt } = await sellDownload(store, { maxDownloads: '3' });
  const statuses = await statusesOf(Array.from({ length: 20 }, () => fetchIt()));
  expect(statuses).toEqual([...Array(3).fill(200), ...Array(17).fill(409)]);
  expect((await store.admin.get(`/admin/orders/${order.number}/downloads`)).items).toMatchObject([
    { used: 3, state: 'used-up' },
  ]);

  await act(order, `downloads/${download.id}/reset`);
  expect((await fetchIt()).status).toBe(200);
});

test('a HEAD or a missing file spends no download', async () => {
  const { content, file, fetchIt } = await sellDownload(store, { maxDownloads: '1' });
  const head = await fetchIt('HEAD');
  expect([head.status, head.headers.get('content-length'), head.body.length]).toEqual([200, String(content.length), 0]);

  const place = dataPath('files', 'downloads', await keyOf(file));
  await rename(place, `${place}.away`);
  expect((await fetchIt()).status).toBe(503);
  await rename(`${place}.away`, place);
  expect(String((await fetchIt()).body)).toBe(content);
});

test('its days count from the payment', async () => {
  const { order, download } = await sellDownload(store, { days: '2' });
  const expiry = Date.parse(download.expiresAt);
  const caller = { store: await storeById(store.id), actor: guest };
  const fetchAt = (time) =>
    runOperation(fetchMyDownload, { ...caller, now: new Date(time) }, { key: order.key, downloadId: download.id });
  const { history } = await store.admin.get(`/admin/orders/${order.number}`);

  expect(expiry - 2 * DAY_MS).toBe(Date.parse(history.find(({ kind }) => kind === 'paid').createdAt));
  await expect(fetchAt(expiry - 1)).resolves.toMatchObject({ filename: 'guide.txt' });
  await expect(fetchAt(expiry)).rejects.toMatchObject({ options: { details: { state: 'expired' } } });
});

test('it ends with a cancellation, a whole refund, or a payment that is taken back', async () => {
  const [cancelled, refunded, undone] = await Promise.all([1, 2, 3].map(() => sellDownload(store)));
  await act(cancelled.order, 'cancel');
  await act(refunded.order, 'refunds', { amount: 100 });
  expect((await refunded.fetchIt()).status).toBe(200);
  await act(refunded.order, 'refunds', { amount: 900 });
  const [payment] = (await store.admin.get(`/admin/orders/${undone.order.number}`)).payments;
  await act(undone.order, `payments/${payment.id}/undo`);

  const answers = await Promise.all([cancelled, refunded, undone].map(({ fetchIt }) => fetchIt()));
  expect(answers.map(({ body }) => body.state)).toEqual(['cancelled', 'refunded', 'unpaid']);
  const reset = `/admin/orders/${refunded.order.number}/downloads/${refunded.download.id}/reset`;
  expect(await statusOf(store.admin, 'POST', reset)).toBe(409);
});

test("a return ends its own line's downloads, and a refund of all items those of an order that keeps its shipping", async () => {
  const own = await openStore();
  await own.admin.patch('/admin/shipping-methods/standard', { settings: { price: 500 } });
  const books = [await addProduct(own), await addProduct(own)];
  for (const book of books) await addFile(own, book, 'Text');
  const order = await buy(own.guest, [lineOf(books[0], 2), lineOf(books[1])]);
  const states = async () => (await downloadsOf(own.guest, order)).map(({ state }) => state);
  const path = `/admin/orders/${order.number}`;
  const oneBack = { lines: [{ lineId: order.lines[0].id, quantity: 1 }], status: 'received' };
  await markPaid(own, order);

  await own.admin.post(`${path}/returns`, oneBack);
  expect(await states()).toEqual(['ready', 'ready']);
  await own.admin.post(`${path}/returns`, oneBack);
  expect(await states()).toEqual(['refunded', 'ready']);
  await own.admin.post(`${path}/refunds`, { amount: 3000 });
  expect(await states()).toEqual(['refunded', 'refunded']);
});

test('a refund ends the downloads that it names, and is credited to their lines', async () => {
  const [guide, album, mug] = [await addProduct(store), await addProduct(store), await addProduct(store)];
  for (const product of [guide, album]) await addFile(store, product, 'Text');
  const order = await buy(store.guest, [lineOf(guide), lineOf(album), lineOf(mug)]);
  const [first, second, third] = order.lines.map(({ id }) => id);
  await markPaid(store, order);

  await expect(act(order, 'refunds', { amount: 1000, downloadLines: [third] })).rejects.toThrow(/422/);
  await act(order, 'refunds', { amount: 1000, downloadLines: [first] });
  expect(await statesOf(order)).toEqual(['refunded', 'ready']);
  await act(order, 'refunds', { amount: 400, downloadLines: [second] });
  expect(await statesOf(order)).toEqual(['refunded', 'refunded']);
  const credited = await mallDb().select().from(documents).where(eq(documents.orderId, order.id));
  const parts = credited.flatMap(({ creditedParts }) => creditedParts).map(({ key, total }) => [key, total]);
  expect(Object.fromEntries(parts)).toEqual({ [first]: 1000, [second]: 400 });
});

test("a buyer gets the files of their variant, and of a bundle's parts, each once", async () => {
  const album = await addProduct(store, {
    variants: ['MP3', 'FLAC', 'WAV'].map((Format) => ({ price: 0, options: { Format } })),
  });
  await addFile(store, album, 'Notes', { name: 'booklet.pdf' });
  for (const { id, options } of album.variants)
    await addFile(store, album, 'Sound', { name: `album.${options.Format}`, variantId: id });
  const both = await addBundle(
    store,
    album.variants.slice(1).map(({ id }) => ({ variantId: id, quantity: 1 })),
  );
  const namesIn = (items) => items.map(({ name }) => name);

  expect(namesIn(await downloadsOf(store.guest, await buy(store.guest, [lineOf(album)])))).toEqual([
    'album.MP3',
    'booklet.pdf',
  ]);
  const inBundle = ['album.FLAC', 'album.WAV', 'booklet.pdf'];
  expect(namesIn(await downloadsOf(store.guest, await buy(store.guest, [lineOf(both)])))).toEqual(inBundle);
  expect(namesIn((await store.guest.get(`/products/${both.slug}/files`)).items)).toEqual(inBundle);
});

test("a customer's download opens to that customer alone, and in no other store or order", async () => {
  const { product, file, order: other } = await sellDownload(store);
  const [owner, stranger] = [await addCustomer(store), await addCustomer(store)];
  const order = await buy(owner.client, [lineOf(product)]);
  await markPaid(store, order);
  const { items } = await owner.client.get('/me/downloads');
  const link = linkOf(order, items[0]);
  const sibling = await openStore({ shareCustomersWith: store.slug, shareProductsWith: store.slug });

  expect(items).toMatchObject([{ orderKey: order.key, state: 'ready' }]);
  expect((await stranger.client.get('/me/downloads')).total).toBe(0);
  expect([
    await statusOf(owner.client, 'GET', link),
    await statusOf(stranger.client, 'GET', link),
    await statusOf(store.guest, 'GET', link),
    await statusOf(owner.client.at(sibling.host), 'GET', link),
    await statusOf(store.guest, 'GET', linkOf(other, items[0])),
    await statusOf(store.guest, 'GET', linkOf(other, file)),
    await statusOf(sibling.admin, 'GET', `${filesPath(product)}/${file.id}/content`),
  ]).toEqual([200, 404, 404, 404, 404, 404, 404]);
  expect(JSON.stringify([items, file, await store.guest.get(`/products/${product.slug}/files`)])).not.toContain(
    await keyOf(file),
  );
});

test('a buyer gets a replacement, and keeps it when the product has gone and unused files are swept away', async () => {
  const { product, file, fetchIt } = await sellDownload(store);
  const replacedKey = await keyOf(file);
  await store.admin.post(`${filesPath(product)}/${file.id}/content?name=new.pdf`, 'Second edition');
  const keptKey = await keyOf(file);
  await store.admin.delete(`${filesPath(product)}/${file.id}`);
  await store.admin.delete(`/admin/products/${product.slug}`);
  const longAgo = new Date(Date.now() - 2 * DAY_MS);
  for (const key of [replacedKey, keptKey]) await utimes(dataPath('files', 'downloads', key), longAgo, longAgo);
  await runScheduled(unusedDownloadFiles, null);

  const { headers, body } = await fetchIt();
  expect([String(body), headers.get('content-disposition')]).toEqual([
    'Second edition',
    expect.stringContaining('"guide.pdf"'),
  ]);
  expect(await readdir(dataPath('files', 'discarded-downloads'))).toContain(replacedKey);
});
