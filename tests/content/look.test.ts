import fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { contrastsOf, readablePalette } from '@/lib/engine/tenancy/contrast';
import { defaultTheme, standardThemes } from '@/lib/engine/tenancy/theme';
import { addCustomer, addProduct, buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';

const failing = (palette) => contrastsOf(palette).flatMap(({ pair, passes }) => (passes ? [] : pair));

test('ratios are those of WCAG', () => {
  const ratioOf = (text) => contrastsOf({ ...defaultTheme, text })[0];
  expect(ratioOf('#000000').ratio).toBe(21);
  expect(ratioOf('#767676')).toMatchObject({ ratio: 4.54, passes: true });
  expect(ratioOf('#777777')).toMatchObject({ ratio: 4.47, passes: false });
});

test('any colours can be made readable, and readable ones are left alone', () => {
  const colour = fc.integer({ min: 0, max: 0xffffff }).map((rgb) => `#${rgb.toString(16).padStart(6, '0')}`);
  const palette = fc.record({ background: colour, surface: colour, text: colour, accent: colour, onAccent: colour });
  fc.assert(
    fc.property(palette, (any) => {
      const readable = readablePalette(any);
      expect(failing(readable)).toEqual([]);
      expect(readablePalette(readable)).toEqual(readable);
    }),
    { seed: 15, numRuns: 60 },
  );
});

test.for(standardThemes)('the colours that %s suggests are readable', async (name) => {
  const { about } = await import(`../../components/storefront/themes/${name}/about.ts`);
  expect(failing(about.palette)).toEqual([]);
});

test('unreadable colours are refused by either route, with the pair and a way out', async () => {
  const store = await openStore();

  const { status, body } = await store.admin.request('PATCH', '/admin/look', { accent: '#8a8a8a' });
  const viaSettings = await store.admin.request('PATCH', '/admin/settings', { theme: { background: '#222222' } });

  expect([status, viaSettings.status]).toEqual([422, 422]);
  expect(body.errors).toMatchObject([
    { field: 'onAccent', message: 'Text on the accent has a contrast of 3.45 to 1, and needs 4.5 to 1.' },
  ]);
  expect((await store.guest.get('/store')).theme).toEqual(defaultTheme);
  expect(await store.admin.patch('/admin/look', body.readable)).toMatchObject({ accent: '#8a8a8a', text: '#1c1b1a' });
});

test('a logo must have been uploaded, and is then on mail and PDFs', async () => {
  const store = await openStore();
  const picture = sharp({ create: { width: 90, height: 30, channels: 4, background: '#aa000080' } });
  const { key } = await store.admin.post('/admin/images', await picture.png().toBuffer());
  const hasPicture = async () => {
    const { number } = await buy(store.guest, [lineOf(await addProduct(store))]);
    return (await store.admin.get(`/admin/orders/${number}/packing-list`)).includes('/Subtype /Image');
  };
  expect(await hasPicture()).toBe(false);

  expect((await store.admin.request('PATCH', '/admin/look', { logo: 'a'.repeat(32) })).status).toBe(422);
  await store.admin.patch('/admin/look', { logo: key });

  expect(await hasPicture()).toBe(true);
  const { email } = await addCustomer(store);
  const newest = async () => (await store.admin.get(`/admin/outbox?q=${email}`)).items[0];
  await expect.poll(newest, { timeout: 10_000 }).toBeDefined();
  const { html } = await store.admin.get(`/admin/outbox/${(await newest()).id}`);
  expect(html).toContain(`${store.url}/media/${key}/logo.png`);
});
