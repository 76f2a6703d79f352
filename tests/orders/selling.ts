import { addProduct, buy, lineOf, stockOf } from '../support/client';
import { openStore } from '../support/mall';

/** An order for 3 of 10 units at 3.33, with 10% tax on them and on 5.00 of shipping: a line of 10.99, and 16.49 in all. */
export async function sell(fields = {}) {
  const store = await openStore(fields);
  await store.admin.post('/admin/tax-rates', { taxClass: 'standard', country: 'US', rate: '10', name: 'Sales tax' });
  await store.admin.patch('/admin/shipping-methods/standard', { taxClass: 'standard', settings: { price: 500 } });
  const product = await addProduct(store, { name: 'Teacup', price: 333, stock: 10 });
  const order = await buy(store.guest, [lineOf(product, 3)]);
  const path = `/admin/orders/${order.number}`;
  return {
    ...{ store, product, order, path },
    read: () => store.admin.get(path),
    stock: () => stockOf(store, product),
    /** Answers `{ status, body }`. */
    act: (action, input = {}) => store.admin.request('POST', `${path}/${action}`, input),
    units: (quantity, more = {}) => ({ lines: [{ lineId: order.lines[0].id, quantity }], ...more }),
  };
}

export const statusesOf = async (requests) => (await Promise.all(requests)).map(({ status }) => status).sort();
