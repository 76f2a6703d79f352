import { readdirSync } from 'node:fs';
import { addFile, filesPath } from '../goods/goods';
import { multipart, send } from '../guards/raw-http';
import { mallUrl, openStore } from '../support/browser';
import { addProduct } from '../support/client';
import { openAdmin } from './admin-support';
import { expect, test } from './fixtures';

const ask = (store, path, { headers = {}, ...rest } = {}) =>
  send(process.env.TEST_MALL_PORT, path, { ...rest, headers: { host: new URL(store.url).host, ...headers } });

const scriptsOf = ({ headers }) => /script-src ([^;]*)/.exec(headers['content-security-policy'])[1];

test("a sibling's page can neither write to a store, nor read it, nor frame it", async ({
  page,
  context,
  violations,
}) => {
  const [store, sibling] = [await openStore(), await openStore()];
  // That lifts the sibling's own policy, which would stop its page first.
  await sibling.root.patch('/admin/analytics/script', { script: '<script></script>' });
  await openAdmin(page, store, '');
  // Only a form that the server has drawn names its action in a field.
  await page.reload();
  const signOut = await page
    .getByRole('button', { name: 'Sign out', exact: true })
    .evaluate((button) => [...new FormData(button.form, button)]);
  const cookie = (await context.cookies(store.url)).map(({ name, value }) => `${name}=${value}`).join('; ');
  const isSignedIn = async () =>
    (await ask(store, '/api/browser/admin/me', { headers: { cookie, origin: store.url } })).status === 200;

  await page.goto(sibling.url);
  const outcomes = await page.evaluate(async (url) => {
    const outcome = (work) =>
      work.then(
        () => 'read',
        () => 'refused',
      );
    const framing = Object.assign(document.createElement('iframe'), { src: `${url}/admin` });
    await new Promise((resolve) => document.body.appendChild(framing).addEventListener('load', resolve));
    const reading = (path, mode) => outcome(fetch(url + path, { mode, credentials: 'include' }));
    return Promise.all([
      ...['/admin', '/api/visitor', '/api/browser/admin/me'].flatMap((path) => [
        reading(path, 'cors'),
        reading(path, 'no-cors'),
      ]),
      reading('/embed.js', 'no-cors'),
    ]);
  }, store.url);
  expect(outcomes).toEqual([...Array(6).fill('refused'), 'read']);
  await expect.poll(() => violations.join()).toContain('frame-ancestors');
  violations.length = 0;

  const posting = page.waitForResponse((response) => response.request().method() === 'POST');
  await page.evaluate(
    ([action, fields]) => {
      const form = Object.assign(document.createElement('form'), {
        action,
        method: 'post',
        enctype: 'multipart/form-data',
      });
      for (const [name, value] of fields) form.append(Object.assign(document.createElement('input'), { name, value }));
      document.body.appendChild(form).submit();
    },
    [`${store.url}/admin`, signOut],
  );
  expect((await posting).status()).toBe(403);

  const routes = readdirSync('app/api', { recursive: true })
    .filter((file) => /route\.ts$/.test(file) && !/^(v1|unsubscribe)\//.test(file))
    .map((file) => `/api/${file.replace('/route.ts', '').replace(/\[+[^\]]+\]+/g, 'x')}`);
  expect(routes).toContain('/api/compare');
  for (const path of routes)
    expect((await ask(store, path, { method: 'POST', headers: { cookie, origin: sibling.url } })).status, path).toBe(
      403,
    );
  const own = { method: 'POST', headers: { cookie, origin: store.url }, body: 'keep=' };
  expect((await ask(store, '/api/compare', own)).status).toBe(303);
  const elsewhere = `/api/hand-over/ask?kind=staff&from=&to=${sibling.slug}`;
  expect((await ask(store, elsewhere)).status).toBe(404);

  const { type, body } = await multipart(signOut);
  const sent = { cookie, 'content-type': type };
  expect((await ask(store, '/admin', { method: 'POST', headers: sent, body })).status).toBe(403);
  expect(await isSignedIn()).toBe(true);
  await ask(store, '/admin', { method: 'POST', headers: { ...sent, origin: store.url }, body });
  expect(await isSignedIn()).toBe(false);
});

test('markup that slipped into a page, kept or not, runs nothing and reaches nobody', async ({ page, violations }) => {
  const store = await openStore();
  const product = await addProduct(store);
  const slipped = `<script>window.ran = 1</script><img src="/favicon.svg" onload="window.ran = 2">
    <iframe srcdoc="<script>parent.ran = 3</script>"></iframe><script src="${mallUrl}/embed.js"></script>`;
  for (const path of [`/products/${product.slug}`, '/account', '/admin/sign-in']) {
    const [first, second] = [await ask(store, path), await ask(store, path)];
    expect(scriptsOf(second)).toMatch(/^'nonce-\S+' 'self'$/);
    expect(scriptsOf(second) === scriptsOf(first), path).toBe(second.headers['x-cache'] === 'HIT');
    const headers = { 'content-security-policy': second.headers['content-security-policy'] };
    const body = second.body.replace('</body>', `${slipped}</body>`);
    await page.route(store.url + path, (route) =>
      route.fulfill({ headers, contentType: 'text/html; charset=utf-8', body }),
    );
    await page.goto(store.url + path);
    await page.evaluate((url) => fetch(url, { mode: 'no-cors' }).catch(() => {}), `${mallUrl}/embed.js`);

    expect(await page.evaluate(() => [window.ran, Boolean(window.__next_f)])).toEqual([undefined, true]);
    for (const refused of [/inline script/, /event handler/, /embed\.js.*script-src/, /embed\.js.*connect-src/])
      await expect.poll(() => violations.join('\n')).toMatch(refused);
    await page.goto('about:blank');
    violations.length = 0;
  }

  // So a merchant who has read a kept page's nonce cannot write it into that page.
  const kept = await ask(store, `/products/${product.slug}`);
  await store.admin.patch(`/admin/products/${product.slug}`, { name: 'Renamed' });
  const edited = await ask(store, `/products/${product.slug}`);
  expect([kept.headers['x-cache'], edited.body.includes('Renamed')]).toEqual(['HIT', true]);
  expect(scriptsOf(edited)).not.toBe(scriptsOf(kept));
});

test('nothing that a merchant writes or uploads runs', async ({ page }) => {
  const store = await openStore();
  const hostile = `<script>window.ran = 1</script><img src=x onerror="window.ran = 2"><svg onload="window.ran = 3"></svg>
    <a href="java&#9;script:window.ran = 4">Follow me</a><iframe srcdoc="<script>parent.ran = 5</script>"></iframe>
    <math><mtext><table><mglyph><style><img src=x onerror="window.ran = 6">`;
  const product = await addProduct(store, { name: '</script><script>window.ran = 7</script>', description: hostile });
  await store.admin.patch('/admin/pages/about', { published: true, body: hostile });
  await openAdmin(page, store, '');
  // A refusal by the policy would fail the test as well, so the sanitiser is judged by itself.
  for (const path of [`/products/${product.slug}`, '/pages/about', `/admin/products/${product.slug}/edit`]) {
    await page.goto(store.url + path);
    await expect(page.getByRole('main').getByText('Follow me').first()).toBeVisible();
    await expect(page.locator('a[href*="script:"], iframe, [onerror], [onload]')).toHaveCount(0);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  }

  for (const name of ['page.html', 'drawing.svg', 'code.js']) {
    const { id } = await addFile(store, product, hostile, { name });
    const { status, headers } = await store.admin.request('GET', `${filesPath(product)}/${id}/content`);
    expect([status, headers.get('content-disposition').split(';')[0]]).toEqual([200, 'attachment']);
    expect(headers.get('content-security-policy')).toMatch(/^sandbox; default-src 'none'/);
    // `'self'` would let a page load it as a script.
    expect(headers.get('content-type')).not.toMatch(/script/);
  }
});

test('every kind of answer has the headers, and no header of a visitor shapes a kept page', async () => {
  const store = await openStore();
  const { slug } = await addProduct(store);
  const path = `/products/${slug}`;
  const forged = {
    'content-security-policy': "script-src 'nonce-forged'",
    'x-galleria-path': '/forged',
    'x-galleria-view': 'en~USD~forged',
    'x-middleware-subrequest': 'middleware:middleware:middleware:middleware:middleware',
    'x-middleware-prefetch': '1',
    'x-matched-path': '/forged',
    'x-nextjs-data': '1',
    'x-forwarded-proto': 'forged',
    'x-forwarded-host': `${store.host}:1, forged`,
  };
  await ask(store, path, { headers: { rsc: '1' } });
  for (const answer of [await ask(store, path, { headers: forged }), await ask(store, path)]) {
    expect([answer.status, answer.headers['content-type']]).toEqual([200, 'text/html; charset=utf-8']);
    expect(JSON.stringify(answer)).not.toMatch(/forged|localhost:1\b|x-galleria/);
  }
  expect((await ask(store, `/s/${store.slug}/en~USD${path}`, { headers: forged })).status).toBe(404);
  expect((await ask(store, '/_next/image?url=%2Ffavicon.svg&w=64&q=75')).status).toBe(404);

  const pages = [path, '/nothing', '/cart', '/admin', '/admin/sign-in', '/api/reference', '/robots.txt'];
  const others = ['/api/v1/products', '/api/v1/nothing', '/api/visitor', '/healthz', '/favicon.svg', '/media/a/b'];
  for (const address of [...pages, ...others]) {
    const { headers } = await ask(store, address);
    expect(headers, address).toMatchObject({
      'content-security-policy': expect.stringMatching(/default-src '(self|none)'.*frame-ancestors 'self'/),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'permissions-policy': expect.stringContaining('camera=()'),
      'cross-origin-resource-policy': address.startsWith('/media') ? 'cross-origin' : 'same-origin',
      ...(pages.includes(address) && { 'cross-origin-opener-policy': 'same-origin' }),
    });
  }
});

test('no address leads off the mall', async ({ page, context }) => {
  const store = await openStore();
  await openAdmin(page, store, '');
  const cookie = (await context.cookies(store.url)).map(({ name, value }) => `${name}=${value}`).join('; ');
  const id = crypto.randomUUID();
  expect((await ask(store, 'http://away.test/products/')).headers.location).toBe('/products');
  for (const away of [
    '//away.test',
    '/\\away.test',
    '/.//away.test',
    '/\t/away.test',
    'https://away.test',
    '@away.test',
  ]) {
    const to = encodeURIComponent(away);
    const returns = [
      ['GET', `/admin/sign-in?next=${to}`],
      ['GET', `/api/hand-over/take?kind=staff&from=&to=${store.slug}&next=${to}`],
      ['GET', `/api/sign-on/start?provider=${id}&place=${to}&next=${to}`],
      ['GET', `/api/browser/orders/${id}/downloads/${id}?back=${to}`],
      ['GET', `/api/payment-return/${to}?language=${to}`],
      ['GET', `/?language=${to}`],
      ['POST', `/api/unsubscribe/mailings/${id}?back=${to}`],
    ];
    const plain = away.replace('\t', '%09').replace(/^[^/]/, '/$&');
    const paths = [`${plain}/`, `/en${plain}`, `${plain}?currency=USD`, `${plain}/index.php`, `/api/..${plain}/`];
    for (const [method, path] of [...returns, ...paths.map((path) => ['GET', path])]) {
      const { headers } = await ask(store, path, { method, headers: { cookie, origin: store.url } });
      if (!paths.includes(path)) expect(headers.location, path).toBeDefined();
      expect([store.url, mallUrl], path).toContain(new URL(headers.location ?? '/', store.url).origin);
    }
  }
});
