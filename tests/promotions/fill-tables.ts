import { addProduct, buy, lineOf, unique } from '../support/client';
import { addPromotion } from './support';

/** Leaves a row in every table of promotions but that of their segments. */
export async function fillTables(store, customer) {
  const category = await store.admin.post('/admin/categories', { name: unique('Category') });
  const manufacturer = unique('maker');
  const product = await addProduct(store, { categories: [category.slug], manufacturer });
  const group = await store.root.post('/admin/customer-groups', { name: unique('Group') });
  const { id } = await addPromotion(store, {
    rules: {
      products: { include: [product.slug] },
      categories: { include: [category.slug] },
      manufacturers: { include: [manufacturer] },
      customers: { include: [customer.email] },
      groups: { exclude: [group.id] },
    },
  });
  await buy(customer.client, [lineOf(product)]);
  await store.admin.post(`/admin/promotions/${id}/coupons`, { code: 'FILLED' });
}
