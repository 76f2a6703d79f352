import type { FormDescription, InputOf } from '@/components/admin/form/description';
import { getListSettings, type ListSettings, updateListSettings } from '@/lib/engine/search/browsing/list-settings';
import { shopSorts } from '@/lib/engine/search/product-sorts';
import { asStaff } from '@/lib/web/call';
import { settingsTabs } from './setup-tabs';

export const listSettingsForm: FormDescription<ListSettings, InputOf<typeof updateListSettings>> = {
  name: 'list-settings',
  tabs: settingsTabs,
  edit: { load: () => asStaff(getListSettings, {}), identify: () => ({}), operations: [updateListSettings] },
  cards: ({ t }, settings) => [
    {
      title: 'admin.list-settings.sorting',
      fields: [
        {
          name: 'defaultSort',
          kind: 'select',
          label: 'admin.list-settings.defaultSort',
          hint: 'admin.list-settings.defaultSortHint',
          choices: shopSorts.map((sort) => ({ value: sort, label: t(`storefront.catalog.sorts.${sort}`) })),
          value: settings?.defaultSort,
        },
      ],
    },
  ],
};
