import { expect } from 'vitest';

export const variantOf = (product) => product.variants[0].id;

export const stockOf = async (store, product) =>
  (await store.admin.get(`/admin/products/${product.slug}`)).variants[0].stock;

export const editVariant = (store, product, change) =>
  store.admin.patch(`/admin/products/${product.slug}`, { variants: [{ id: variantOf(product), ...change }] });

export const adjust = (store, product, change, reason = 'correction', note = undefined) =>
  store.admin.request('POST', `/admin/stock/${variantOf(product)}/movements`, { change, reason, note });

/** Oldest first, once each balance has been checked against the changes before it, and the last against the stock. */
export async function checkedLedger(store, { slug }) {
  const { id, stock } = (await store.admin.get(`/admin/products/${slug}`)).variants[0];
  const movements = (await store.admin.get(`/admin/stock/${id}/movements?limit=250`)).items.toReversed();
  let sum = 0;
  for (const { change, balance } of movements) {
    sum += change;
    expect(balance).toBe(sum);
  }
  expect(sum).toBe(stock);
  return movements;
}

export const storyOf = async (store, product) =>
  (await checkedLedger(store, product)).map(({ reason, change }) => `${reason} ${change}`);
