import { expect, test } from 'vitest';
import { addProduct, anAddress, buy, lineOf, statusOf } from '../support/client';
import { openStore } from '../support/mall';
import { pagesOf, textOf } from './read-pdf';

async function order(store, lines, fields = {}, checkout = {}) {
  const { id } = await store.guest.post('/carts', { lines });
  const cart = await store.guest.patch(`/carts/${id}`, {
    email: 'buyer@example.com',
    shippingAddress: anAddress,
    shippingMethod: 'standard',
    ...fields,
  });
  return store.guest.post(`/carts/${id}/checkout`, {
    paymentMethod: 'cod',
    expectedTotal: cart.totals.total,
    ...checkout,
  });
}

async function newest(store, kind) {
  const [{ id }] = (await store.admin.get(`/admin/documents?kind=${kind}`)).items;
  return store.admin.get(`/admin/documents/${id}`);
}

test('an invoice names the seller, and shows the header, the footer, savings and tax by rate', async () => {
  const store = await openStore({ name: 'Lamp Shop' });
  await store.admin.patch('/admin/settings', {
    legalName: 'Lamps Ltd',
    street: '9 Quay Road',
    taxNumber: 'US 12-345',
    documentHeader: 'Light since 1990',
    documentFooter: 'Registered in Maine',
  });
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '20', name: 'VAT' });
  await store.admin.post('/admin/tax-rates', { taxClass: 'reduced', country: 'US', rate: '5', name: 'VAT' });
  const lamp = await addProduct(store, { name: 'Lamp', variants: [{ sku: 'L-1', price: 4000, listPrice: 5000 }] });
  const book = await addProduct(store, { name: 'Book', price: 1000, taxClass: 'reduced' });
  await buy(store.guest, [lineOf(lamp, 2), lineOf(book)]);

  const pages = await pagesOf(await newest(store, 'invoice'));
  expect(pages).toHaveLength(1);
  for (const words of [
    'Lamp Shop Invoice INV-00001 Light since 1990',
    'Lamps Ltd 9 Quay Road',
    'Tax number: US 12-345',
    'List price $50.00, you save $20.00 2 $40.00 20% $80.00',
    'Total $106.50 You save against list prices $20.00',
    'VAT 20% $80.00 $16.00 $96.00',
    'VAT 5% $10.00 $0.50 $10.50',
    'Registered in Maine',
  ])
    expect(pages[0]).toContain(words);
});

test('an invoice stays as it was issued when the store and the product change', async () => {
  const store = await openStore();
  const lamp = await addProduct(store, { name: 'Lamp' });
  await buy(store.guest, [lineOf(lamp)]);
  const issued = await textOf(await newest(store, 'invoice'));
  await store.admin.patch('/admin/settings', { legalName: 'Renamed Ltd', documentFooter: 'A new footer' });
  await store.admin.patch(`/admin/products/${lamp.slug}`, { name: 'Torch' });
  expect(await textOf(await newest(store, 'invoice'))).toBe(issued);
});

test('a credit note names its invoice and its return, and lists only what came back', async () => {
  const store = await openStore();
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '10', name: 'VAT' });
  const [lamp, book] = [
    await addProduct(store, { name: 'Lamp', price: 4000 }),
    await addProduct(store, { name: 'Book' }),
  ];
  const { number, lines } = await buy(store.guest, [lineOf(lamp, 3), lineOf(book)]);
  const { rma } = await store.admin.post(`/admin/orders/${number}/returns`, {
    lines: [{ lineId: lines[0].id, quantity: 1 }],
    status: 'received',
  });

  const text = await textOf(await newest(store, 'credit-note'));
  for (const words of [
    'Credit note',
    'Corrects invoice INV-00001',
    rma,
    'Lamp 1 $40.00',
    'Total credited $44.00',
    '$40.00 $4.00 $44.00',
  ])
    expect(text).toContain(words);
  expect(text).not.toContain('Book');
});

test('a packing list has quantities and codes, and no amounts', async () => {
  const store = await openStore();
  const lamp = await addProduct(store, { name: 'Lamp', variants: [{ sku: 'L-1', price: 4000 }] });
  const { number } = await buy(store.guest, [lineOf(lamp, 3)]);
  const { body, headers } = await store.admin.request('GET', `/admin/orders/${number}/packing-list`);
  expect(headers.get('content-disposition')).toContain(`packing-list-${number}.pdf`);
  const text = await textOf(body);
  expect(text).toContain('Lamp L-1 3 3 items in all');
  expect(text).toContain(anAddress.street);
  expect(text).not.toMatch(/\$|40\.00/);
});

test('an order of 200 lines runs over pages that each repeat the headings', async () => {
  const store = await openStore();
  await store.admin.patch('/admin/settings', { documentHeader: 'Our header', documentFooter: 'Our footer' });
  const skus = Array.from({ length: 200 }, (_, at) => `SKU-${1000 + at}`);
  const lines = [];
  for (const some of [skus.slice(0, 100), skus.slice(100)]) {
    const { variants } = await addProduct(store, {
      variants: some.map((sku) => ({ sku, price: 100, options: { Size: sku.slice(4) } })),
    });
    lines.push(...variants.map(({ id }) => ({ variantId: id, quantity: 1 })));
  }
  await buy(store.guest, lines);

  const pages = await pagesOf(await newest(store, 'invoice'));
  expect(pages.length).toBeGreaterThan(5);
  expect(pages.join(' ').match(/SKU-\d+/g)).toEqual(skus);
  for (const [at, page] of pages.entries()) {
    expect(page).toMatch(new RegExp(`INV-00001 Our header .* Our footer .* Page ${at + 1} of ${pages.length}`));
    expect(page.includes('Item Qty Unit price Tax rate Amount')).toBe(page.includes('SKU-'));
  }
  expect(pages.at(-1)).toContain('Total $200.00');
});

test('Polish, Greek and Cyrillic names print as written, and a script without a font is marked as missing', async () => {
  const store = await openStore();
  await order(store, [lineOf(await addProduct(store, { name: 'Щётка для їжака 山田' }))], {
    billingAddress: { ...anAddress, firstName: 'Żaneta', lastName: 'Łęcka-Świątek' },
    shippingAddress: { ...anAddress, firstName: 'Αλέξανδρος', lastName: 'Ψαρράς' },
  });
  const text = await textOf(await newest(store, 'invoice'));
  for (const name of ['Żaneta Łęcka-Świątek', 'Αλέξανδρος Ψαρράς', 'Щётка для їжака \ufffd\ufffd'])
    expect(text).toContain(name);
});

test('a word that is wider than its column breaks without gaining a hyphen', async () => {
  const store = await openStore();
  const name = 'Abcdefghij'.repeat(15);
  await buy(store.guest, [lineOf(await addProduct(store, { name }))]);
  const text = await textOf(await newest(store, 'invoice'));
  expect(text).not.toContain(name);
  expect(text.replaceAll(' ', '')).toContain(name);
});

test("another store's document is not found", async () => {
  const [store, other] = await Promise.all([openStore(), openStore()]);
  await buy(store.guest, [lineOf(await addProduct(store))]);
  const [{ id }] = (await store.admin.get('/admin/documents')).items;
  expect(await statusOf(other.admin, 'GET', `/admin/documents/${id}`)).toBe(404);
});
