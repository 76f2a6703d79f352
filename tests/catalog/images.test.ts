import sharp from 'sharp';
import { beforeAll, expect, test } from 'vitest';
import { loadImage } from '@/lib/platform/files/images';
import { addProduct, buy } from '../support/client';
import { openStore } from '../support/mall';

let store;
beforeAll(async () => {
  store = await openStore();
});

const upload = (content) => store.admin.request('POST', '/admin/images', content);
const photo = (width, height) => sharp({ create: { width, height, channels: 3, background: 'teal' } }).jpeg();
const measure = async (key, width) => sharp(await loadImage(key, width)).metadata();

test('a photo is turned upright, resized and stripped of its metadata', async () => {
  const { body } = await upload(await photo(3000, 2000).withMetadata({ orientation: 6 }).toBuffer());

  const largest = await measure(body.key, 1600);
  expect([largest.format, largest.width, largest.height, largest.exif]).toEqual(['webp', 1600, 2400, undefined]);
  expect(await measure(body.key, 400)).toMatchObject({ width: 400, height: 600 });
});

test('of an SVG only the pixels are kept', async () => {
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="50" height="50" onload="alert(1)"><script>alert(2)</script><circle r="9"/></svg>';
  const { body } = await upload(svg);

  expect((await measure(body.key, 1600)).format).toBe('webp');
  expect((await loadImage(body.key, 1600)).includes('alert')).toBe(false);
});

test.each([
  ['50 MB of zeros', () => new Uint8Array(50 * 1024 * 1024), 413, 'too_large'],
  ['a web page', () => '<html><script>alert(1)</script></html>', 422, 'invalid_image'],
  ['half a JPEG', async () => (await photo(800, 800).toBuffer()).subarray(0, 400), 422, 'invalid_image'],
  [
    'a drawing of a billion pixels',
    () => '<svg xmlns="http://www.w3.org/2000/svg" width="32000" height="32000"/>',
    422,
    'invalid_image',
  ],
  ['nothing', () => '', 422, 'invalid_input'],
])('refuses %s', async (_what, content, status, code) => {
  expect((await upload(await content())).body).toMatchObject({ status, code });
});

test('a shopper is shown uploaded pictures, and never sent to an outside address', async () => {
  const { key, url } = (await upload(await photo(20, 20).toBuffer())).body;
  const product = await addProduct(store, {
    images: [{ sourceUrl: 'https://images.example/a.jpg' }, { key, alt: 'Front' }],
  });

  expect(product.images).toHaveLength(2);
  expect((await store.guest.get(`/products/${product.slug}`)).images).toEqual([{ key, url, alt: 'Front' }]);
  await expect(addProduct(store, { images: [{ key: 'f'.repeat(32) }] })).rejects.toThrow('has not been uploaded');
});

test("a variant's picture outlasts a reordering, is what an order shows, and goes when it is removed", async () => {
  const [first, second] = await Promise.all(
    [21, 22].map(async (width) => ({ key: (await upload(await photo(width, 20).toBuffer())).body.key })),
  );
  const variants = [{ price: 100, image: first.key }, { price: 100 }];
  const product = await addProduct(store, { images: [first, second], variants });
  const setImages = (images) => store.admin.patch(`/admin/products/${product.slug}`, { images });
  const lines = product.variants.map(({ id }) => ({ variantId: id, quantity: 1 }));

  await setImages([second, first]);
  expect((await buy(store.guest, lines)).lines.map(({ image }) => image)).toEqual([first.key, second.key]);
  expect((await setImages([second])).variants.map(({ image }) => image)).toEqual([null, null]);
  await expect(addProduct(store, { images: [second], variants })).rejects.toThrow("this product's pictures");
});
