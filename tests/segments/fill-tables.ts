import { addPromotion } from '../promotions/support';
import { addProduct } from '../support/client';

export async function fillTables(store, customer) {
  const { slug } = await addProduct(store);
  await store.admin.patch('/admin/settings', { recordsBrowsing: true });
  const { code } = await store.admin.post('/admin/customer-tags', { name: 'Points', type: 'integer' });
  await store.admin.patch(`/admin/customers/${customer.id}/tags`, { values: { [code]: 5 } });
  await customer.client.post('/browsing', { product: slug });
  const conditions = [{ tag: 'productsViewed', operator: 'includesAny', value: [slug] }];
  const { id } = await store.admin.post('/admin/segments', {
    name: 'Lookers',
    expression: { match: 'all', conditions },
  });
  await store.admin.post('/admin/banners', { title: 'Look again', place: 'top', segmentId: id });
  await addPromotion(store, { active: false, rules: { segments: { include: [id] } } });
}
