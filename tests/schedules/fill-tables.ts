export async function fillTables(store) {
  await store.admin.patch('/admin/schedules/forgotten-carts', { cron: '0 6 * * 1', settings: { cartDays: 90 } });
  await store.admin.post('/admin/schedules/forgotten-carts/runs');
}
