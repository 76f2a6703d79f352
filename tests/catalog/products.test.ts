import { beforeAll, describe, expect, test } from 'vitest';
import { addProduct, buy, lineOf } from '../support/client';
import { openStore } from '../support/mall';

let store;
beforeAll(async () => {
  store = await openStore();
});

const sizes = [
  {
    sku: 'T-S',
    barcode: '0012',
    options: { Size: 'S', Colour: 'Red' },
    price: 1000,
    listPrice: 1500,
    stock: 0,
    weightGrams: 150,
  },
  { sku: 'T-M', options: { Size: 'M', Colour: 'Red' }, price: 1100, listPrice: 1100 },
];
const change = (product, fields) => store.admin.request('PATCH', `/admin/products/${product.slug}`, fields);

test('a shopper sees prices and availability, but no stock figure and no list price that is not higher', async () => {
  const product = await addProduct(store, { variants: sizes });
  const seen = await store.guest.get(`/products/${product.slug}`);

  expect(product).toMatchObject({ published: true, taxClass: 'standard', variants: sizes });
  expect(seen.options).toEqual([
    { name: 'Size', values: ['S', 'M'] },
    { name: 'Colour', values: ['Red'] },
  ]);
  const plain = { special: null, isGroupPrice: false, breaks: [] };
  expect(seen.variants.map(({ id, options, ...rest }) => rest)).toEqual([
    {
      ...plain,
      sku: 'T-S',
      barcode: '0012',
      price: 1000,
      regularPrice: 1000,
      listPrice: 1500,
      inStock: false,
      onBackOrder: false,
      image: null,
    },
    {
      ...plain,
      sku: 'T-M',
      barcode: null,
      price: 1100,
      regularPrice: 1100,
      listPrice: null,
      inStock: true,
      onBackOrder: false,
      image: null,
    },
  ]);
});

test('a draft is there for staff alone', async () => {
  const draft = await addProduct(store, { name: 'Unannounced', published: false });

  expect((await store.guest.request('GET', `/products/${draft.slug}`)).status).toBe(404);
  expect((await store.guest.request('POST', '/carts', { lines: [lineOf(draft)] })).status).toBe(404);
  expect((await store.guest.get('/products?q=unannounced')).total).toBe(0);
  expect((await store.admin.get('/admin/products?published=false')).items).toEqual([draft]);
});

test('a change touches only the fields and variants that it names', async () => {
  const product = await addProduct(store, {
    description: '<p>Soft</p>',
    model: 'T1',
    manufacturer: 'Maker',
    variants: sizes,
  });
  const [small, medium] = product.variants;

  const { body } = await change(product, { model: '', variants: [{ id: small.id, price: 900 }] });

  expect(body.versionId).not.toBe(product.versionId);
  expect(body).toEqual({
    ...product,
    versionId: body.versionId,
    model: null,
    variants: [{ ...small, price: 900 }, medium],
  });
});

test('variants can be added and removed, but not the last', async () => {
  const product = await addProduct(store, { variants: sizes });
  const large = { options: { Size: 'L', Colour: 'Red' }, price: 1200 };
  const { body } = await change(product, { variants: [large], removeVariants: [product.variants[0].id] });

  expect(body.options[0].values).toEqual(['M', 'L']);
  expect((await change(product, { removeVariants: body.variants.map(({ id }) => id) })).body.errors[0].message).toMatch(
    /at least one/,
  );
});

test.each([
  [
    { options: { Size: 's', Colour: 'red' }, price: 1 },
    'variants.0.options',
    'Another variant already has these options.',
  ],
  [{ options: { Size: 'L' }, price: 1 }, 'variants.0.options', 'Give this variant a value for “Colour”.'],
  [{ options: { Size: 'L', Colour: 'Red' } }, 'variants.0.price', 'This is required.'],
  [{ price: 'abc' }, 'variants.0.price', 'Enter a whole number.'],
  [{ price: 12.5 }, 'variants.0.price', 'Enter a whole number.'],
  [{ price: -1 }, 'variants.0.price', 'Enter 0 or more.'],
  [{ price: 1, stock: 2 ** 31 }, 'variants.0.stock', 'Enter 1,000,000,000 or less.'],
])('refuses the new variant %j and changes nothing', async (variant, field, message) => {
  const product = await addProduct(store, { variants: sizes });
  const { status, body } = await change(product, { name: 'Changed', variants: [variant] });

  expect([status, body.errors]).toEqual([422, [{ field, message }]]);
  expect(await store.admin.get(`/admin/products/${product.slug}`)).toEqual(product);
});

test('a slug is made from the name, can be changed, and cannot be taken twice', async () => {
  const first = await addProduct(store, { slug: undefined, name: 'Crème Brûlée 07' });
  const second = await addProduct(store, { slug: undefined, name: '抹茶 茶碗' });

  expect([first.slug, second.slug]).toEqual(['creme-brulee-07', '抹茶-茶碗']);
  expect((await change(second, { slug: first.slug })).body).toMatchObject({ status: 409, code: 'slug_taken' });
  expect((await change(second, { slug: 'tea-bowl' })).body.slug).toBe('tea-bowl');
});

test('a description keeps its formatting and loses whatever could run', async () => {
  const description = `<h1>Hi</h1><p onclick="a()" style="position:fixed">A <b>mug</b></p><script>b()</script><img src=x onerror="c()"><a href="javascript:d()">e</a><iframe src="/"></iframe><svg onload="f()"></svg>`;
  expect((await addProduct(store, { description })).description).toBe('<h2>Hi</h2><p>A <b>mug</b></p><a>e</a>');
});

describe('in a shared catalogue', () => {
  let sibling;
  beforeAll(async () => {
    sibling = await openStore({ shareProductsWith: store.slug });
  });
  async function listedInBoth(fields) {
    const product = await addProduct(store, fields);
    await sibling.admin.post('/admin/listings', { products: [product.slug] });
    return product;
  }

  test('each store has its own price, and stock is common', async () => {
    const product = await listedInBoth({ price: 1000, stock: 5 });
    await sibling.admin.patch(`/admin/products/${product.slug}`, {
      variants: [{ id: product.variants[0].id, price: 1300 }],
    });

    expect((await buy(sibling.guest, [lineOf(product, 2)])).totals.total).toBe(2600);
    expect((await store.admin.get(`/admin/products/${product.slug}`)).variants[0]).toMatchObject({
      price: 1000,
      stock: 3,
    });
  });

  test('a product leaves the catalogue with its last listing, and no sooner', async () => {
    const product = await listedInBoth();
    await store.admin.delete(`/admin/products/${product.slug}`);
    expect((await sibling.guest.get(`/products/${product.slug}`)).variants).toHaveLength(1);

    await sibling.admin.delete(`/admin/products/${product.slug}`);
    expect((await addProduct(store, { slug: product.slug })).id).not.toBe(product.id);
  });

  test('an amount is never carried into another currency', async () => {
    const product = await addProduct(store);
    const abroad = await openStore({ shareProductsWith: store.slug, currency: 'JPY' });
    const { status, body } = await abroad.admin.request('POST', '/admin/listings', { products: [product.slug] });

    expect([status, body.errors[0].message]).toEqual([422, expect.stringContaining('priced in USD')]);
  });
});
