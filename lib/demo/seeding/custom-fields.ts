import { cookwareSpecifications } from '@/lib/demo/ranges/specifications';
import { updateProduct } from '@/lib/engine/catalog/save-product';
import { createCustomField } from '@/lib/engine/fields/save-field';
import { storeById } from '@/lib/engine/tenancy/read-store';
import { runOperation } from '@/lib/platform/operations/run';
import { slugFrom } from '@/lib/platform/text/slugs';
import { staffAt } from './callers';
import type { OpenStore } from './open-store';

export async function addCustomFields({ store }: OpenStore): Promise<void> {
  if (store.slug === 'sprigwell') {
    await runOperation(createCustomField, staffAt(store), {
      ...{ owner: 'order', type: 'choice', audience: 'asked' },
      label: 'If nobody is in',
      hint: 'Plants should not wait outside in a frost.',
      choices: ['Leave it by the door', 'Leave it with a neighbour', 'Bring it back another day'].map((label) => ({
        label,
      })),
    });
  }
  if (store.slug !== 'oakum') return;
  const field = { owner: 'product', type: 'text', audience: 'shown', label: 'Made in' } as const;
  const { code } = await runOperation(createCustomField, staffAt(store), field);
  const staff = staffAt(await storeById(store.id));
  for (const name of Object.keys(cookwareSpecifications[0]?.values ?? {}).slice(0, 4))
    await runOperation(updateProduct, staff, { product: slugFrom(name), customFields: { [code]: 'Portugal' } });
}
