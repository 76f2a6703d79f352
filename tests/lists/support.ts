import { addCustomer, addProduct, anAddress, lineOf } from '../support/client';
import { openStore } from '../support/mall';

export const ownersAddress = {
  firstName: 'Olive',
  lastName: 'Owner',
  company: 'Quietworks',
  street: '77 Hidden Hollow',
  street2: 'Backstairs',
  city: 'Brooklyn',
  region: 'NY',
  postcode: '11216-4455',
  country: 'US',
  phone: '+1 718 555 0199',
};

export const startRegistry = (owner, fields = {}) =>
  owner.client.post('/me/registries', {
    title: 'Our wedding',
    names: 'Olive and Omar',
    occasion: 'wedding',
    address: ownersAddress,
    ...fields,
  });

/** A store that takes bank transfers, and a registry that wants three units at 10.00. */
export async function withRegistry(store = undefined) {
  if (!store) {
    store = await openStore();
    await store.admin.post('/admin/payment-methods', {
      module: 'bank-transfer',
      settings: { bankDetails: 'IBAN 123' },
    });
  }
  const [owner, product] = await Promise.all([addCustomer(store), addProduct(store, { name: 'Teapot' })]);
  const { id, key } = await startRegistry(owner);
  const { items } = await owner.client.post(`/me/registries/${id}/items`, { ...lineOf(product), wanted: 3 });
  const gift = (fields) => ({ itemId: items[0].id, ...fields });
  return {
    ...{ store, owner, product, id, key },
    itemId: items[0].id,
    pick: (client, fields = {}) => client.post(`/registries/${key}/gifts`, gift(fields)),
    tryPicking: (client, fields = {}) => client.request('POST', `/registries/${key}/gifts`, gift(fields)),
    /** Received, unpaid and still wanted. */
    async counts() {
      const [{ received, unpaid, stillWanted }] = (await owner.client.get(`/me/registries/${id}`)).items;
      return [received, unpaid, stillWanted];
    },
  };
}

/** Answers `{ status, body }`. */
export async function checkOut(client, { id }, details = {}) {
  const change = { email: 'buyer@example.com', billingAddress: anAddress, paymentMethod: 'bank-transfer', ...details };
  const { totals } = await client.patch(`/carts/${id}`, change);
  return client.request('POST', `/carts/${id}/checkout`, { expectedTotal: totals.total });
}
