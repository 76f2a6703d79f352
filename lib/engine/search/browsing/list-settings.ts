import { z } from 'zod';
import { shopSortNamed, shopSorts } from '@/lib/engine/search/product-sorts';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';

const listSettings = z.object({ defaultSort: z.enum(shopSorts) });
export type ListSettings = z.output<typeof listSettings>;

export async function readListSettings({ db }: StoreContext): Promise<ListSettings> {
  const [row] = await db.select({ defaultSort: storeSettings.defaultSort }).from(storeSettings);
  return { defaultSort: shopSortNamed(row?.defaultSort) ?? 'newest' };
}

export const getListSettings = defineOperation({
  name: 'getListSettings',
  summary: 'Read how the store sorts its lists of products',
  route: 'GET /admin/list-settings',
  access: { panel: 'settings', right: 'read' },
  input: z.object({}),
  output: listSettings,
  run: readListSettings,
});

export const updateListSettings = defineOperation({
  name: 'updateListSettings',
  summary: 'Change how the store sorts its lists of products until a shopper chooses',
  route: 'PATCH /admin/list-settings',
  access: { panel: 'settings', right: 'edit' },
  input: listSettings,
  output: listSettings,
  before: readListSettings,
  async run({ db, store, invalidate }, settings) {
    await db.update(storeSettings).set(settings);
    invalidate(`settings:${store.id}`);
    return settings;
  },
});
