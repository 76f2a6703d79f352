import type { FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import { getMallSettings, type MallSettings, updateMallSettings } from '@/lib/engine/mall/mall-settings';
import { asStaff } from '@/lib/web/call';
import { levelFields } from './audit';

type FieldName = InputOf<typeof updateMallSettings>;

const lockoutFields = (
  name: 'staffLockout' | 'customerLockout',
  settings: MallSettings | undefined,
): FieldDescription<FieldName>[] =>
  (['failures', 'minutes'] as const).map((part) => ({
    name: `${name}.${part}`,
    kind: 'wholeNumber',
    label: `admin.mall-settings.${part}`,
    value: settings?.[name][part],
    half: true,
  }));

export const mallSettingsForm: FormDescription<MallSettings, FieldName> = {
  name: 'mall-settings',
  edit: { load: () => asStaff(getMallSettings, {}), identify: () => ({}), operations: [updateMallSettings] },
  cards: (view, settings) => [
    {
      title: 'admin.mall-settings.staff',
      description: 'admin.mall-settings.lockoutIntro',
      fields: lockoutFields('staffLockout', settings),
    },
    {
      title: 'admin.mall-settings.customers',
      description: 'admin.mall-settings.customersIntro',
      fields: lockoutFields('customerLockout', settings),
    },
    {
      title: 'admin.mall-audit.title',
      description: 'admin.audit.levelsIntro',
      fields: levelFields(view, settings?.audit, 'audit.'),
    },
  ],
};
