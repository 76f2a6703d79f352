import { once } from 'node:events';
import { createServer } from 'node:http';
import { SaxesParser } from 'saxes';
import { markedStore } from '../guards/text/marked-store';
import { mallUrl, superUser, superUserCredentials } from '../support/browser';
import { signInAt } from './admin-support';
import { expect, test } from './fixtures';
import { submitSignIn } from './shop-support';

const MOST_PAGES = 400;

const PRODUCT = ['/admin/products name', '/admin/products variants[].options.*'];
const IN_STOREFRONT = [
  ...[...PRODUCT, '/admin/products description', '/admin/pages body', '/admin/banners title', '/carts note'],
  ...[
    '/products/{slug}/reviews text',
    '/me/registries message',
    '/me/addresses address.street',
    '/admin/rewordings text',
  ],
];
const IN_ADMIN = [
  ...[...PRODUCT, '/customers firstName', '/carts note', '/carts shippingAddress.street', '/contact message'],
  ...['/products/{slug}/reviews text', '/me/registries title', '/admin/promotions name', '/admin/banners title'],
];

/** Runs in the page. It reads shadow roots and the frames that show a mail as well. */
function inspect() {
  const found = { faults: [], texts: [], data: [], meta: [], links: [] };
  const stringsIn = (value) => (typeof value === 'object' ? Object.values(value ?? {}).flatMap(stringsIn) : `${value}`);
  function read(root) {
    for (const element of root.querySelectorAll('*')) {
      const { localName: tag, attributes } = element;
      const isForged = ({ name, value }) =>
        /^on|xq|["'<]/.test(name) || (name === 'src' && value === 'x') || /^javascript:xq/.test(value);
      if (tag === 'xq' || [...attributes].some(isForged)) found.faults.push(element.outerHTML.slice(0, 200));
      const css = tag === 'style' ? element.textContent : (element.getAttribute('style') ?? '');
      if (/xq\d|^\*\{display:none/i.test(css)) found.faults.push(`CSS: ${css.slice(0, 200)}`);
      if (element.type === 'application/ld+json') found.data.push(...stringsIn(JSON.parse(element.textContent)));
      if (tag === 'meta' || tag === 'title') found.meta.push(element.content ?? element.textContent);
      if (element.matches('input:not([type=hidden]), textarea')) found.texts.push(element.value);
      for (const name of ['alt', 'title', 'aria-label', 'placeholder'])
        found.texts.push(element.getAttribute(name) ?? '');
      if (tag === 'a' && root === document) found.links.push(element.href);
      if (element.shadowRoot) read(element.shadowRoot);
      if (element.srcdoc) read(new DOMParser().parseFromString(element.srcdoc, 'text/html'));
    }
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    let text = '';
    // A `pre` holds a mail's text part, whose columns interrupt a mark.
    while (walker.nextNode())
      if (!['script', 'pre'].includes(walker.currentNode.parentNode.localName)) text += walker.currentNode.data;
    found.texts.push(text);
  }
  read(document);
  return found;
}

/** Pages that differ only in a record's id, or in how a list is sorted, are one kind. */
const kindOf = ({ pathname }) =>
  pathname
    .replace(/[0-9a-f-]{32,}/g, '*')
    .replace(/^(\/admin\/(?:[\w-]*(?:rewordings|templates|schedules|roles)))\/[^/]+/, '$1/*');

/** Of these, each record shows other fields. */
const EVERY_RECORD = /^\/(orders|admin\/(customers|gift-cards|home-page|promotions))\//;

test('what is typed into any text field stays text on every page, in the feeds and in the embed', async ({ page }) => {
  test.setTimeout(900_000);
  const { store, marks, customer } = await markedStore(await superUser());
  const faults = [];
  await page.context().exposeFunction('xq', () => faults.push(`${page.url()}: a script ran`));
  page.on('pageerror', ({ message }) => faults.push(`${page.url()}: ${message.slice(0, 200)}`));
  // The admin's links would have the server draw every page many times over.
  const session = await page.context().newCDPSession(page);
  await session.send('Network.enable');
  const stopPrefetching = (isStopped) => session.send('Network.setBlockedURLs', { urls: isStopped ? ['*_rsc=*'] : [] });

  async function look() {
    const found = await page.evaluate(inspect);
    const { changed } = marks.read([found.texts, found.data, found.meta]);
    faults.push(...[...found.faults, ...changed].map((fault) => `${page.url()}: ${fault}`));
    return found;
  }
  async function open(url) {
    const response = await page.goto(url, { timeout: 60_000 });
    expect(response.status()).toBe(200);
    // By then React has taken the page over, and drawn what only the browser draws.
    await page.waitForFunction(() => Object.keys(document.body).some((key) => key.startsWith('__reactFiber')));
    return look();
  }
  async function crawl(starts, isWanted) {
    await stopPrefetching(true);
    const [queue, seen, pages] = [[...starts], new Set(starts.map((url) => kindOf(new URL(url)))), []];
    for (const url of queue) {
      expect(queue.length).toBeLessThan(MOST_PAGES);
      await open(url).then(
        (found) => pages.push(found),
        ({ message }) => faults.push(`${url}: ${message.slice(0, 200)}`),
      );
      for (const link of pages
        .at(-1)
        .links.filter((href) => URL.canParse(href))
        .map((href) => new URL(href))) {
        const kind = EVERY_RECORD.test(link.pathname) ? link.pathname : kindOf(link);
        if (link.origin !== new URL(url).origin || seen.has(kind) || !isWanted(link.pathname)) continue;
        seen.add(kind);
        queue.push(link.origin + link.pathname + link.search);
      }
    }
    await stopPrefetching(false);
    return pages;
  }
  function expectArrival(where, texts, fields) {
    const { arrived } = marks.read(texts);
    expect
      .soft(
        fields.filter((field) => !arrived.includes(field)),
        `Missing from ${where}`,
      )
      .toEqual([]);
  }
  const all = (pages, part) => pages.map((found) => found[part]);
  const search = `search?${new URLSearchParams({ q: marks.add('search', 200) })}`;

  await page.goto(`${store.url}/account`);
  await submitSignIn(page, customer.credentials);
  await expect(page.getByRole('button', { name: 'Sign out' })).toBeVisible();
  const starts = ['', 'cart', 'checkout', 'de/products/item', search, `registries/${customer.registry.key}`];
  const shop = await crawl(
    starts.map((path) => `${store.url}/${path}`),
    (path) => !/^\/(api|admin|de)\b/.test(path),
  );
  expectArrival('the storefront', all(shop, 'texts'), [...IN_STOREFRONT, 'search']);
  expectArrival('JSON-LD', all(shop, 'data'), [
    '/admin/products name',
    '/admin/products description',
    '/admin/categories name',
  ]);
  expectArrival('meta tags', all(shop, 'meta'), ['/admin/products name', '/admin/settings name', '/admin/pages title']);

  for (const [path, fields] of [
    ['feeds/google.xml', ['/admin/products name', '/admin/products description']],
    ['sitemap.xml', []],
  ]) {
    const xml = await page.evaluate(async (url) => (await fetch(url)).text(), `${store.url}/${path}`);
    const [parser, texts] = [new SaxesParser({ xmlns: true }), []];
    parser.on('opentag', ({ name }) => expect(['xq', 'script', 'img']).not.toContain(name));
    parser.on('text', (text) => texts.push(text));
    parser.write(xml).close();
    expect(texts).toContain(`${store.url}/products/item`);
    expectArrival(path, texts, fields);
    faults.push(...marks.read(texts).changed.map((fault) => `${path}: ${fault}`));
  }

  const tags = [
    ['product', 'item'],
    ['category', 'things'],
  ].map(([show, slug]) => `<script src="${store.url}/embed.js" data-show="${show}" data-slug="${slug}"></script>`);
  const blog = createServer((_, response) =>
    response.setHeader('content-type', 'text/html').end(`<body>${tags.join('')}`),
  );
  await once(blog.listen(0, '127.0.0.1'), 'listening');
  await page.goto(`http://blog.test:${blog.address().port}/`).finally(() => blog.close().closeAllConnections());
  for (const show of ['product', 'category'])
    await expect(page.locator(`galleria-embed[data-show=${show}]`)).toContainText('XQ');
  expectArrival('the embed', (await look()).texts, PRODUCT);

  await signInAt(page, `${store.url}/admin`, store.credentials);
  // An empty form holds little that the same form does not hold when it is filled in.
  const admin = await crawl([`${store.url}/admin`], (path) => path.startsWith('/admin/') && !path.endsWith('/new'));

  expectArrival('the admin', all(admin, 'texts'), IN_ADMIN);

  await signInAt(page, `${mallUrl}/admin`, superUserCredentials);
  const mallPaths = [
    `search?q=xq&stores=${store.slug}`,
    `admin/stores/${store.slug}/edit`,
    'admin/roles',
    'admin/single-sign-on',
    '',
  ];
  const mall = await crawl(
    mallPaths.map((path) => `${mallUrl}/${path}`),
    (path) => path.startsWith('/admin/single-sign-on/'),
  );
  expectArrival('the mall', all(mall, 'texts'), ['/admin/settings name', '/admin/products name']);

  expect(faults).toEqual([]);
});
