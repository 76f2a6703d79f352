import { storeById } from '@/lib/engine/tenancy/read-store';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';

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
