import { currencyLabel, timeZoneChoices } from './choices';
import { settingsForm } from './settings-form';

export const storeSettingsForm = settingsForm('settings', (settings, { language }) => [
  {
    title: 'admin.settings.store',
    fields: [
      { name: 'name', label: 'admin.fields.storeName', value: settings.name, half: true },
      {
        name: 'contactEmail',
        kind: 'email',
        label: 'admin.settings.contactEmail',
        value: settings.contactEmail,
        blank: 'null',
        half: true,
      },
      {
        name: 'timeZone',
        kind: 'select',
        choices: timeZoneChoices(settings.timeZone),
        label: 'admin.fields.timeZone',
        value: settings.timeZone,
        half: true,
      },
      {
        name: 'currency',
        kind: 'fixed',
        label: 'admin.fields.currency',
        hint: 'admin.fields.currencyHint',
        value: currencyLabel(settings.currency, language),
        half: true,
      },
    ],
  },
  {
    title: 'admin.settings.home',
    description: 'admin.settings.homeIntro',
    fields: [
      { name: 'headline', label: 'admin.settings.headline', value: settings.headline },
      { name: 'tagline', kind: 'multiline', label: 'admin.settings.tagline', value: settings.tagline },
      {
        name: 'bannerImage',
        kind: 'picture',
        label: 'admin.settings.banner',
        value: settings.bannerImage,
        blank: 'null',
      },
    ],
  },
]);

export const stockSettingsForm = settingsForm('stock-settings', (settings) => [
  {
    title: 'admin.stock-settings.soldOut',
    fields: [
      {
        name: 'showsSoldOut',
        kind: 'checkbox',
        isChecked: settings.showsSoldOut,
        label: 'admin.stock-settings.showsSoldOut',
        hint: 'admin.stock-settings.showsSoldOutHint',
      },
      {
        name: 'allowsBackOrders',
        kind: 'checkbox',
        isChecked: settings.allowsBackOrders,
        label: 'admin.stock-settings.allowsBackOrders',
        hint: 'admin.stock-settings.allowsBackOrdersHint',
      },
    ],
  },
  {
    title: 'admin.stock-settings.low',
    description: 'admin.stock-settings.lowIntro',
    fields: [
      {
        name: 'reorderLevel',
        kind: 'wholeNumber',
        label: 'admin.stock-settings.reorderLevel',
        hint: 'admin.stock-settings.reorderLevelHint',
        value: settings.reorderLevel,
        blank: 'null',
        half: true,
      },
    ],
  },
]);

export const alertSettingsForm = settingsForm('alert-settings', ({ alertEmails }) => [
  {
    title: 'admin.alert-settings.who',
    description: 'admin.alert-settings.whoIntro',
    fields: [
      {
        name: 'alertEmails',
        kind: 'lines',
        lines: alertEmails,
        label: 'admin.alert-settings.emails',
        hint: 'admin.alert-settings.emailsHint',
      },
    ],
  },
]);
