import type { FormDescription } from '@/components/admin/form/description';
import { reminderAudiences } from '@/lib/engine/marketing/reminders/schema';
import {
  getReminderSettings,
  type ReminderSettings,
  updateReminderSettings,
} from '@/lib/engine/marketing/reminders/settings';
import { asStaff } from '@/lib/web/call';
import { mailingTabs } from './mailing-tabs';

export const reminderForm: FormDescription<ReminderSettings, keyof ReminderSettings> = {
  name: 'cart-reminder',
  tabs: mailingTabs,
  intro: ({ t }) => t('admin.cart-reminder.intro'),
  edit: { load: () => asStaff(getReminderSettings, {}), identify: () => ({}), operations: [updateReminderSettings] },
  cards: ({ t }, settings) => [
    {
      title: 'admin.cart-reminder.sending',
      description: 'admin.cart-reminder.wording',
      fields: [
        { name: 'isOn', kind: 'checkbox', label: 'admin.cart-reminder.isOn', isChecked: settings?.isOn },
        {
          name: 'delayHours',
          kind: 'wholeNumber',
          label: 'admin.cart-reminder.delayHours',
          hint: 'admin.cart-reminder.delayHoursHint',
          value: settings?.delayHours,
          half: true,
        },
        {
          name: 'audience',
          kind: 'select',
          label: 'admin.cart-reminder.audience',
          hint: 'admin.cart-reminder.audienceHint',
          value: settings?.audience,
          choices: reminderAudiences.map((value) => ({ value, label: t(`admin.cart-reminder.audiences.${value}`) })),
          half: true,
        },
      ],
    },
  ],
};
