import { storeById } from '@/lib/engine/tenancy/read-store';
import { guest } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { addCustomer, Client, unique } from '../support/client';

export const addSpecial = (store, product, fields) =>
  store.admin.post('/admin/specials', { product: product.slug, ...fields });

/** `prices` are by quantity, for the product's first variant. */
export async function addList(store, product, prices, fields = { audience: 'everyone' }) {
  const list = await store.admin.post('/admin/price-lists', { name: unique('List'), ...fields });
  const variantId = product.variants[0].id;
  await store.admin.patch(`/admin/price-lists/${list.id}/prices`, {
    prices: Object.entries(prices).map(([quantity, price]) => ({ variantId, quantity: Number(quantity), price })),
  });
  return list;
}

export const addGroup = (store, name = unique('Group')) => store.admin.post('/admin/customer-groups', { name });

export async function addMember(store, group) {
  const customer = await addCustomer(store);
  await store.admin.patch(`/admin/customers/${customer.id}`, { groupId: group.id });
  return customer;
}

export const offerFor = async (client, product) => (await client.get(`/products/${product.slug}`)).variants[0];

/** The same caller, asking for this currency. */
export function paying(client, currency) {
  const send = (request) => {
    request.headers.set('Galleria-Currency', currency);
    return client.send(request);
  };
  return new Client(send, client.origin, client.host, client.token);
}

export const askAt = async (store, instant, operation, input) =>
  runOperation(operation, { store: await storeById(store.id), actor: guest, now: new Date(instant) }, input);
