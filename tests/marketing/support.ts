import { countSales } from '@/lib/engine/marketing/sales/count-sales';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { addProduct, buy, lineOf } from '../support/client';

/** Runs a store's job at once. The worker may run it too, which must do no harm. */
export const runJob = async (store, job, now = undefined) =>
  runOperation(job, { store: await storeById(store.id), actor: system, now }, {});

export const runSweep = (sweep, now = undefined) => runOperation(sweep, { store: null, actor: system, now }, {});

export const review = (customer, product, fields = {}) =>
  customer.client.post(`/products/${product.slug}/reviews`, { rating: 5, title: 'Fine', text: 'It works.', ...fields });

export const visiting = (customer, store) => ({ ...customer, client: customer.client.at(store.host) });

export const relate = (store, product, lists) =>
  store.admin.patch(
    `/admin/products/${product.slug}/relations`,
    Object.fromEntries(Object.entries(lists).map(([kind, products]) => [kind, products.map(({ slug }) => slug)])),
  );

export const slugsOf = (products) => products.map(({ slug }) => slug);

/** Leaves a row in every table of reviews, notifications, relations and sales. */
export async function fillMarketingTables(store, customer) {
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
