import type { FieldDescription } from '@/components/admin/form/description';
import type { Features } from '@/lib/platform/operations/define';
import { type SettingName, settingsForm } from './settings-form';

export const marketingSettingsForm = settingsForm('marketing-settings', (settings) => {
  const switchFor = (name: keyof Features): FieldDescription<SettingName> => ({
    name,
    kind: 'checkbox',
    label: `admin.marketing-settings.${name}`,
    hint: `admin.marketing-settings.${name}Hint`,
    isChecked: settings[name],
  });
  return [
    {
      title: 'admin.marketing-settings.storefront',
      fields: [
        switchFor('showsCouponField'),
        switchFor('offersWishLists'),
        switchFor('offersRegistries'),
        switchFor('offersNewsletter'),
      ],
    },
    {
      title: 'admin.marketing-settings.customers',
      fields: [
        switchFor('usesCustomerTags'),
        switchFor('recordsBrowsing'),
        switchFor('asksBirthDate'),
        switchFor('asksGender'),
      ],
    },
  ];
});
