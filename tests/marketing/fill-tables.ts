import { countSales } from '@/lib/engine/marketing/sales/count-sales';
import { addProduct, buy, lineOf } from '../support/client';
import { relate, review, runJob } from './support';

/** Leaves a row in every table of reviews, notifications, relations and sales. */
export async function fillTables(store, customer) {
  const [one, other] = [await addProduct(store), await addProduct(store)];
  await store.admin.patch(`/admin/reviews/${(await review(customer, other)).id}`, { status: 'rejected' });
  await customer.client.delete(`/me/reviews/${other.slug}`);
  await store.admin.patch('/admin/review-settings', { mode: 'instant' });
  await review(customer, one);
  await customer.client.post(`/products/${one.slug}/price-notifications`);
  await relate(store, one, { upSells: [other] });
  await buy(customer.client, [lineOf(one), lineOf(other)]);
  await runJob(store, countSales);
}
