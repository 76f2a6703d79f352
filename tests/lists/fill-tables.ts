import { addProduct, anAddress, lineOf } from '../support/client';
import { checkOut, startRegistry } from './support';

/** Leaves a row in every table of wish lists and registries. */
export async function fillTables(store, customer) {
  const line = lineOf(await addProduct(store));
  await customer.client.post('/me/wishes', line);
  const { id, key } = await startRegistry(customer);
  const { items } = await customer.client.post(`/me/registries/${id}/items`, line);
  const cart = await store.guest.post(`/registries/${key}/gifts`, { itemId: items[0].id });
  await checkOut(store.guest, cart, { shippingAddress: anAddress, paymentMethod: 'cod' });
}
