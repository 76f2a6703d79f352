// npm run bench:page [pages of each store]: what the demo's product pages ship, and whether they move.
import { randomUUID } from 'node:crypto';
import { type Browser, type BrowserContext, chromium, type LaunchOptions } from '@playwright/test';
import configuration from '../playwright.config';
import { check, type Site } from './support/http';
import { rounded, say, sayHeadings, sayRow } from './support/output';
import { loadPage, type PageLoad } from './support/page-load';
import { inTemporaryMall, type RunningMall } from './support/running-mall';

const PAGES = Number(process.argv[2] ?? 3);
const STORES = ['sprigwell', 'oakum', 'tonvarde'];
const SCREENS = [
  { viewport: { width: 375, height: 812 }, deviceScaleFactor: 2 },
  { viewport: { width: 1280, height: 800 }, deviceScaleFactor: 1 },
];

type StorageState = Awaited<ReturnType<BrowserContext['storageState']>>;

/** The demo has banners for few shoppers, so each store gets one for everybody, and one for a cart that is not empty. */
async function addBanners(staff: Site): Promise<void> {
  const expression = { match: 'all', conditions: [{ tag: 'cartTotal', operator: 'atLeast', value: 1 }] };
  const { id } = await staff.api<{ id: string }>('POST /admin/segments', { name: 'Buyers', expression });
  await staff.api('POST /admin/banners', { place: 'top', title: 'Free delivery this week' });
  await staff.api('POST /admin/banners', { place: 'product', segmentId: id, title: 'Your cart is waiting' });
}

/** Someone who has signed in, with something in their cart. */
async function signIn(browser: Browser, guest: Site, url: string, slug: string): Promise<StorageState> {
  const credentials = { email: `${randomUUID()}@example.com`, password: randomUUID() };
  await guest.api('POST /customers', { ...credentials, firstName: 'Test', lastName: 'Shopper' });
  const context = await browser.newContext();
  const page = await context.newPage();
  await page.goto(`${url}/account`);
  const form = page.locator('main form').filter({ has: page.locator('[type=password]') });
  await form.locator('[name=email]').fill(credentials.email);
  await form.locator('[type=password]').fill(credentials.password);
  await form.locator('[type=password]').press('Enter');
  await form.waitFor({ state: 'detached' });
  await page.goto(`${url}/products/${slug}`);
  await page.getByRole('button', { name: 'Add to cart' }).first().click();
  await page.waitForFunction(() => Object.values(localStorage).join().includes('Your cart is waiting'));
  return context.storageState().finally(() => context.close());
}

async function measureStore(browser: Browser, mall: RunningMall, store: string): Promise<PageLoad[]> {
  const [staff, guest, url] = [mall.asStaff(store), mall.asGuest(store), `http://${store}.localhost:${mall.port}`];
  const { layout } = await staff.api<{ layout: string }>('GET /admin/look');
  const { items } = await guest.api<{ items: { slug: string }[] }>(`GET /products?sort=best-selling&limit=${PAGES}`);
  const [first] = items;
  check(first, `${store} has no products`);
  await addBanners(staff);
  const visitors = { 'new guest': undefined, 'signed in': await signIn(browser, guest, url, first.slug) };
  const all: PageLoad[] = [];
  for (const screen of SCREENS)
    for (const [visitor, storageState] of Object.entries(visitors)) {
      const loads: PageLoad[] = [];
      for (const { slug } of items) {
        const context = await browser.newContext({ ...screen, storageState });
        loads.push(await loadPage(await context.newPage(), `${url}/products/${slug}`).finally(() => context.close()));
      }
      const most = (figure: (load: PageLoad) => number): number => Math.max(...loads.map(figure));
      sayRow([
        ...[`${layout} (${store})`, `${screen.viewport.width} px × ${screen.deviceScaleFactor}`, visitor],
        most(({ scriptBytes }) => scriptBytes / 1000),
        most(({ pictureBytes }) => pictureBytes / 1000),
        `${most(({ mainPicture }) => mainPicture.shown)} → ${most(({ mainPicture }) => mainPicture.chosen)}`,
        [...new Set(loads.flatMap(({ pictureWidths }) => pictureWidths))].sort((a, b) => a - b).join(', '),
        most(({ shift }) => shift).toFixed(4),
      ]);
      all.push(...loads);
    }
  return all;
}

await inTemporaryMall(
  async (mall) => {
    const browser = await chromium.launch(configuration.use?.launchOptions as LaunchOptions);
    try {
      say(`The worst of each store's ${PAGES} best sellers, with an empty cache, scrolled to the end.\n`);
      sayHeadings([
        ...['Theme', 'Screen', 'Visitor', 'JavaScript, gzipped kB', 'Pictures, kB'],
        ...['Main picture, px shown → chosen', 'All widths', 'Layout shift'],
      ]);
      const loads: PageLoad[] = [];
      for (const store of STORES) loads.push(...(await measureStore(browser, mall, store)));
      const moved = new Set(loads.flatMap(({ moved }) => moved));
      say(`\nAt most ${rounded(Math.max(...loads.map(({ scriptBytes }) => scriptBytes)) / 1000)} kB of JavaScript.`);
      say(moved.size > 0 ? `What moved: ${[...moved].join('; ')}` : 'Nothing moved.');
    } finally {
      await browser.close();
    }
  },
  { GALLERIA_DEMO: 'on' },
);
