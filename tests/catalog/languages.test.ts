import { expect, test } from 'vitest';
import { updateProduct } from '@/lib/engine/catalog/save-product';
import { getProduct } from '@/lib/engine/search/shop-products';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { system } from '@/lib/platform/operations/access';
import { runOperation } from '@/lib/platform/operations/run';
import { addProduct } from '../support/client';
import { openStore } from '../support/mall';

test('catalogue text is kept per language, and falls back where it is missing', async () => {
  const store = await openStore();
  const { slug, variants } = await addProduct(store, {
    name: 'Mug',
    description: '<p>Enamel</p>',
    variants: [{ options: { Colour: 'Red' }, price: 1 }],
  });
  const inGerman = { store: await storeById(store.id), actor: system, language: 'de' };

  await runOperation(updateProduct, inGerman, {
    product: slug,
    name: 'Becher',
    variants: [{ id: variants[0].id, options: { Colour: 'Rot' } }],
  });

  expect(await runOperation(getProduct, inGerman, { slug })).toMatchObject({
    name: 'Becher',
    description: '<p>Enamel</p>',
    options: [{ values: ['Rot'] }],
  });
  expect(await store.guest.get(`/products/${slug}`)).toMatchObject({ name: 'Mug', options: [{ values: ['Red'] }] });
});
