import type { CardDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import type { Tab } from '@/components/admin/tabs';
import type { View } from '@/components/admin/view';
import type { SettingsView } from '@/lib/engine/tenancy/read-settings';
import { getSettings, updateSettings } from '@/lib/engine/tenancy/settings';
import { found } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import { settingsTabs } from './setup-tabs';

export type SettingName = InputOf<typeof updateSettings> | 'currency';
export type SettingsForm = FormDescription<SettingsView, SettingName>;

/** One page of the store's settings. It sends its own fields alone, so it undoes no edit on another. */
export function settingsForm(
  name: FormDescription['name'],
  cards: (settings: SettingsView, view: View) => CardDescription<SettingName>[],
  tabs: Tab[] = settingsTabs,
): SettingsForm {
  return {
    name,
    tabs,
    edit: { load: () => asStaff(getSettings, {}), identify: () => ({}), operations: [updateSettings] },
    cards: (view, settings) => cards(found(settings), view),
  };
}
