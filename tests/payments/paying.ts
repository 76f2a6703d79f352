import { expect, onTestFinished } from 'vitest';
import { followUpOrder } from '@/lib/engine/orders/payments/follow-up';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { addProduct, buy, lineOf, stockOf } from '../support/client';
import { openGatewayAccount } from '../support/gateways/client';
import { openStore } from '../support/mall';

/** How each gateway writes $25.00 and a refund of $10.00. */
export const gateways = [
  { module: 'stripe', price: '2500 usd', ten: '1000' },
  { module: 'paypal', price: '25.00 USD', ten: '10.00' },
];

/** An account at a stand-in. The test fails if any of its traffic broke the gateway's rules. */
export async function openAccount(module) {
  const account = await openGatewayAccount(module);
  onTestFinished(async () => expect((await account.books()).faults).toEqual([]));
  return account;
}

/** Runs the worker's look at an order, as it would go so many minutes from now. */
export async function followUp(store, order, minutes) {
  const caller = { store: await storeById(store.id), actor: system, now: new Date(Date.now() + minutes * 60_000) };
  await runOperation(followUpOrder, caller, { id: order.id });
}

export async function storeWith(module, fields = {}, account = undefined) {
  const [store, gateway] = [await openStore(fields), account ?? (await openAccount(module))];
  const { notificationUrl } = await store.admin.post('/admin/payment-methods', { module, secrets: gateway.secrets });
  const path = new URL(notificationUrl).pathname.replace('/api/v1', '');
  const notify = async ({ body, headers }) => (await store.guest.request('POST', path, body, headers)).status;
  return { store, gateway, notify };
}

/** An order of $25.00 for one of five units, whose shopper has been sent to the gateway's page at `url`. */
export async function startPaying(module) {
  const shop = await storeWith(module);
  const { store } = shop;
  const product = await addProduct(store, { price: 2500, stock: 5 });
  const order = await buy(store.guest, [lineOf(product)], module);
  const pay = (how = {}) => store.guest.post(`/orders/${order.key}/payments`, how);
  return {
    ...{ ...shop, order, pay, product },
    url: (await pay()).redirectUrl,
    comeBack: () => store.guest.post(`/orders/${order.key}/payment-check`),
    after: (minutes) => followUp(store, order, minutes),
    read: () => store.admin.get(`/admin/orders/${order.id}`),
    stock: () => stockOf(store, product),
    refund: (fields) => store.admin.request('POST', `/admin/orders/${order.id}/refunds`, fields),
    history: async (query = '') => (await store.admin.get(`/admin/gateway-history?${query}`)).items.reverse(),
  };
}

export async function paidOrder(module) {
  const sale = await startPaying(module);
  await sale.notify(await sale.gateway.shopperPays(sale.url));
  return sale;
}
