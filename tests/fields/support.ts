import { addCustomer, anAddress, lineOf } from '../support/client';

export const define = (client, owner, label, type = 'text', fields = {}) =>
  client.post('/admin/custom-fields', { owner, label, type, ...fields });

/** A refusal's messages by field, or else the status. */
export async function faultsOf(client, ...request) {
  const { status, body } = await client.request(...request);
  return body.errors?.length ? Object.fromEntries(body.errors.map(({ field, message }) => [field, message])) : status;
}

export async function cartWith(client, product, details = {}) {
  const { id } = await client.post('/carts', { lines: [lineOf(product)] });
  return client.patch(`/carts/${id}`, { email: 'buyer@example.com', shippingAddress: anAddress, ...details });
}

export const checkoutOf = ({ id, totals }) => [
  'POST',
  `/carts/${id}/checkout`,
  { paymentMethod: 'cod', expectedTotal: totals.total },
];

export const orderWith = async (client, product, details = {}) =>
  client.post(...checkoutOf(await cartWith(client, product, details)).slice(1));

/** One field of each type, and a value for each. */
export async function defineEveryType(client, owner, audience = 'staff') {
  const types = ['text', 'longText', 'integer', 'decimal', 'boolean', 'date', 'choice'];
  const choices = [{ label: 'Light oak' }, { label: 'Walnut' }];
  for (const type of types) await define(client, owner, type, type, { audience, choices });
  return {
    ...{ text: '=007', longtext: 'One,\n"two"', integer: -12_000_000_000, decimal: '-1.125' },
    ...{ boolean: false, date: '2031-02-28', choice: 'light-oak' },
  };
}

export async function customerWith(store, fields = {}) {
  const customer = await addCustomer(store, fields);
  return { ...customer, path: `/admin/customers/${customer.id}` };
}
