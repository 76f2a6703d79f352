import { addProduct, buy, lineOf, unique } from '../support/client';

export const bundlePath = (product, at = 0) => `/admin/products/${product.slug}/bundles/${product.variants[at].id}`;

export const setParts = (store, product, parts, at = 0) =>
  store.admin.request('PATCH', bundlePath(product, at), { parts });

/** `parts` are lines, as `lineOf` makes them. */
export async function addBundle(store, parts, fields = {}) {
  const bundle = await addProduct(store, { name: 'Tea Set', ...fields });
  await store.admin.patch(bundlePath(bundle), { parts });
  return bundle;
}

export const filesPath = (product) => `/admin/products/${product.slug}/files`;

export const addFile = (store, product, content, settings = {}) =>
  store.admin.post(`${filesPath(product)}?${new URLSearchParams({ name: 'guide.txt', ...settings })}`, content);

export const markPaid = (store, order) => store.admin.post(`/admin/orders/${order.number}/payments`, {});

export const downloadsOf = async (client, order) => (await client.get(`/orders/${order.key}/downloads`)).items;

export const linkOf = (order, download) => `/orders/${order.key}/downloads/${download.id}`;

/** A paid guest order for a product that is one file. */
export async function sellDownload(store, settings = {}) {
  const content = unique('content');
  const product = await addProduct(store, { name: 'Guide', shipping: 'none' });
  const file = await addFile(store, product, content, settings);
  const order = await buy(store.guest, [lineOf(product)]);
  await markPaid(store, order);
  const [download] = await downloadsOf(store.guest, order);
  const link = linkOf(order, download);
  return {
    ...{ content, product, file, order, download, link },
    fetchIt: (method = 'GET') => store.guest.request(method, link),
  };
}
