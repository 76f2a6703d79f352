export async function fillTables(store) {
  await store.admin.patch('/admin/allowed-origins', { origins: ['https://www.example.com'] });
  await store.admin.post('/admin/api-keys', { name: 'Till', role: 'orders' });
  await store.guest.request('POST', '/carts', {}, { 'Idempotency-Key': 'a cart' });
}
