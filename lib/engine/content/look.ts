import { z } from 'zod';
import { changedTheme } from '@/lib/engine/tenancy/change-theme';
import { readSettings } from '@/lib/engine/tenancy/read-settings';
import { storeSettings } from '@/lib/engine/tenancy/schema';
import { themeTokens } from '@/lib/engine/tenancy/theme';
import { onlyRow } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';

export const getLook = defineOperation({
  name: 'getLook',
  summary: "Read the store's theme, logo, colours and fonts",
  route: 'GET /admin/look',
  access: { panel: 'content', right: 'read' },
  input: z.object({}),
  output: themeTokens,
  run: async (context) => (await readSettings(context)).theme,
});

export const updateLook = defineOperation({
  name: 'updateLook',
  summary: 'Change the look. Colours with too little contrast are refused, with the nearest that are `readable`.',
  route: 'PATCH /admin/look',
  access: { panel: 'content', right: 'edit' },
  input: themeTokens.partial(),
  output: themeTokens,
  before: getLook.run,
  async run(context, change) {
    const { db, store } = context;
    const { theme } = onlyRow(await db.select({ theme: storeSettings.theme }).from(storeSettings).for('no key update'));
    await db.update(storeSettings).set({ theme: await changedTheme(theme, change) });
    context.invalidate(`settings:${store.id}`);
    return getLook.run(context, {});
  },
});
