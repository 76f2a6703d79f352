import { remindOfCarts } from '@/lib/engine/marketing/reminders/remind';
import { runJob } from '../marketing/support';
import { addProduct, lineOf } from '../support/client';
import { newEmail, send } from './support';

/** Leaves a row in every table of consents, mailings and reminders. */
export async function fillTables(store, customer) {
  await customer.client.post('/newsletter', { email: customer.email });
  await send(store, { audience: 'customer', target: customer.email });
  await store.admin.patch('/admin/cart-reminder', { isOn: true, delayHours: 1 });
  const cart = await store.guest.post('/carts', { lines: [lineOf(await addProduct(store))] });
  await store.guest.patch(`/carts/${cart.id}`, { email: newEmail() });
  await runJob(store, remindOfCarts, new Date(Date.now() + 2 * 3_600_000));
}
