import sharp from 'sharp';
import { issueCard } from '../gifts/support';
import { addFile, markPaid } from '../goods/goods';
import { addCustomer, addProduct, buy, lineOf } from '../support/client';
import { fullStore } from '../support/full-store';

export const SAMPLE_ARCHIVE = 'archive-version-1.zip';
export const sampleCustomer = { email: 'ada@example.com', password: 'kept since version 1' };

/** The store that the sample archive was made from. */
export async function sampleStore() {
  const { store } = await fullStore();
  const background = { r: 17, g: 101, b: 203, alpha: 0.5 };
  const picture = await sharp({ create: { width: 37, height: 23, channels: 4, background } })
    .png()
    .toBuffer();
  const { key } = await store.admin.post('/admin/images', picture);
  await store.admin.post('/admin/categories', { name: 'Kitchen' });
  const mug = await addProduct(store, {
    ...{ slug: 'mug', name: 'Mug & Saucer', description: '<p>Holds tea.</p>', price: 1250, stock: 7 },
    ...{ categories: ['kitchen'], images: [{ key }] },
  });
  await addFile(store, mug, 'Wash by hand.', { name: 'care.txt' });
  const { client } = await addCustomer(store, sampleCustomer);
  await markPaid(store, await buy(client, [lineOf(mug, 2)]));
  await issueCard(store, 500);
  await store.admin.patch('/admin/menus/footer', {
    entries: [{ kind: 'url', target: 'https://blog.example/', label: 'Blog' }],
  });
  return store;
}
