import { anAddress, lineOf } from './client';

/** Answers `{ status, body }`, where the body is the cart or the problem. */
export async function cartTo(store, product, place = {}) {
  const { id } = await store.guest.post('/carts', { lines: [lineOf(product)] });
  const change = { email: 'buyer@example.com', shippingAddress: { ...anAddress, ...place } };
  return store.guest.request('PATCH', `/carts/${id}`, change);
}

export const taxAt = async (store, product, place = {}) => (await cartTo(store, product, place)).body.totals?.tax;

export const addRate = (client, fields) => client.post('/admin/tax-rates', { taxClass: 'standard', ...fields });

export const fieldsAtFault = ({ body }) => body.errors?.map(({ field }) => field);
