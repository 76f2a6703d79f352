import { lineOf, readyCart, unique } from '../support/client';

/** 10% off the order, unless `fields` says otherwise. */
export const addPromotion = (store, fields = {}) =>
  store.admin.post('/admin/promotions', {
    ...{ name: unique('Offer'), module: 'order-discount', settings: { percent: '10' } },
    ...fields,
  });

/** What each line of a new cart has taken off. */
export async function discountsOn(client, lines) {
  return (await client.post('/carts', { lines })).lines.map(({ discount }) => discount);
}

/** Answers `{ status, body }`, where the body is a cart that only needs submitting, or the problem. */
export async function cartWith(client, product, coupons, fields = {}) {
  const { id } = await readyCart(client, [lineOf(product)]);
  return client.request('PATCH', `/carts/${id}`, { coupons, ...fields });
}
