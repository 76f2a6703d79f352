import { expect, test } from 'vitest';
import { addProduct, lineOf } from '../support/client';
import { openStore } from '../support/mall';

test('a preview and a top-up take only what this store sells, and a top-up keeps what the cart has', async () => {
  const [store, other] = [await openStore(), await openStore()];
  const mug = await addProduct(store, { name: 'Mug', price: 1250, stock: 2 });
  const bowl = await addProduct(store, { name: 'Bowl', price: 900 });
  const unsold = [await addProduct(store, { published: false }), await addProduct(other)].map((item) => lineOf(item));
  const lines = [lineOf(mug, 2), lineOf(bowl), lineOf(mug), ...unsold];

  expect(await store.guest.post('/line-previews', { lines })).toMatchObject({
    subtotal: 4650,
    lines: [
      { name: 'Mug', quantity: 3, available: 2, unitPrice: 1250 },
      { name: 'Bowl', quantity: 1, available: 1 },
    ],
  });

  const { id } = await store.guest.post('/carts', { lines: [lineOf(bowl, 4)] });
  const topUp = () => store.guest.post(`/carts/${id}/top-up`, { lines });
  const filled = { short: 3, cart: { lines: [lineOf(bowl, 4), lineOf(mug, 2)] } };
  expect([await topUp(), await topUp()]).toMatchObject([filled, filled]);
});
