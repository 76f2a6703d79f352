import { multipart, send, unfinishedPost } from '../guards/raw-http';
import { openStore } from '../support/browser';
import { expect, test } from './fixtures';

const port = process.env.TEST_MALL_PORT;
const NO_ACTION = `60${'0'.repeat(40)}`;
const headersAt = ({ url }) => ({ host: new URL(url).host, origin: url });

test('an oversized body is refused at every way in before it has been read, and its sender is cut off', async () => {
  const store = await openStore();
  const staff = { authorization: `Bearer ${store.admin.token}` };
  const form = { 'content-type': 'multipart/form-data; boundary=a' };
  const ways = [
    ['/api/v1/carts', 2],
    ['/api/v1/admin/images', 15, staff],
    ['/api/v1/payment-notifications/stripe', 1],
    ['/api/browser/carts', 2],
    ['/api/compare', 1],
    ['/api/browsing', 1],
    ['/api/unsubscribe/mailings/a', 1],
    ['/api/panels/a', 1],
    ['/cart', 1, form],
    ['/cart', 1, { 'next-action': NO_ACTION }],
    ['/admin/sign-in', 1, form],
  ];
  const posts = [];
  for (const [path, megabytes, own] of ways) {
    const headers = { ...headersAt(store), ...own };
    const announced = { ...headers, 'content-length': megabytes * 2 ** 20 + 1 };
    const tries = [
      await unfinishedPost(port, path, announced),
      await unfinishedPost(port, path, { ...announced, expect: '100-continue' }),
      await unfinishedPost(port, path, { ...headers, 'transfer-encoding': 'chunked' }, megabytes + 1),
    ];
    expect
      .soft(
        tries.map(({ status }) => status),
        path,
      )
      .toEqual([413, 413, 413]);
    posts.push(...tries);
  }
  await Promise.all(posts.map(({ closed }) => closed));
});

test('a caller who asks first is invited to send a body that will be read, and no other', async () => {
  const store = await openStore();
  const asking = { ...headersAt(store), 'content-length': 100, expect: '100-continue' };
  const statuses = [];
  for (const path of ['/api/v1/carts', '/cart', '/api/v1/admin/imports']) {
    const { status, end } = await unfinishedPost(port, path, asking);
    statuses.push(status);
    end();
  }
  expect(statuses).toEqual([100, 100, 401]);
});

test('a broken form is refused, and one from before an update gets a page that says so', async () => {
  const store = await openStore();
  const post = ({ type, body }, headers = {}) =>
    send(port, '/contact', {
      method: 'POST',
      body,
      headers: { ...headersAt(store), 'content-type': type, ...headers },
    });
  const stale = await multipart([[`$ACTION_ID_${NO_ACTION}`, '']]);
  const broken = [
    await post({ ...stale, body: stale.body.subarray(0, 60) }),
    await post({ ...stale, type: 'multipart/form-data' }),
    await post(
      await multipart([
        ['$ACTION_REF_1', ''],
        ['$ACTION_1:0', '{'],
      ]),
    ),
    await post({ type: 'text/plain', body: '{' }, { 'next-action': NO_ACTION }),
  ];
  expect(broken.map(({ status }) => status)).toEqual([400, 400, 400, 400]);
  expect(await post(stale, { 'accept-language': 'de' })).toMatchObject({
    status: 409,
    body: expect.stringContaining('vor einer Aktualisierung'),
  });
});
