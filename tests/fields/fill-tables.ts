export async function fillTables(store) {
  for (const owner of ['product', 'category', 'customer', 'address', 'order']) {
    await store.admin.post('/admin/custom-fields', {
      ...{ owner, label: 'Grade', hint: 'From A to B', type: 'choice' },
      choices: [{ label: 'A' }, { label: 'B' }],
    });
  }
}
