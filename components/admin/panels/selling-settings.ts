import type { FieldDescription } from '@/components/admin/form/description';
import { formatNumber } from '@/lib/engine/tenancy/number-format';
import type { SettingsView } from '@/lib/engine/tenancy/read-settings';
import { countryChoices, countryCodes } from '@/lib/platform/i18n/countries';
import { regionChoices } from './choices';
import type { SettingName } from './settings-form';
import { settingsForm } from './settings-form';
import { taxTabs } from './setup-tabs';

type FormatName = 'orderNumberFormat' | 'invoiceNumberFormat' | 'creditNoteNumberFormat';

function numberFormatField(name: FormatName, settings: SettingsView): FieldDescription<SettingName> {
  return {
    name,
    label: `admin.settings.${name}`,
    hint: 'admin.settings.formatExample',
    values: {
      example: formatNumber(settings[name], name === 'orderNumberFormat' ? 1042 : 42, new Date(), settings.timeZone),
    },
    value: settings[name],
    half: true,
  };
}

export const sellerSettingsForm = settingsForm('seller-settings', (settings, { language }) => [
  {
    title: 'admin.seller-settings.seller',
    description: 'admin.seller-settings.sellerIntro',
    fields: [
      {
        name: 'legalName',
        label: 'admin.seller-settings.legalName',
        hint: 'admin.seller-settings.legalNameHint',
        value: settings.legalName,
        half: true,
      },
      {
        name: 'taxNumber',
        label: 'admin.seller-settings.taxNumber',
        hint: 'admin.seller-settings.taxNumberHint',
        value: settings.taxNumber,
        half: true,
      },
      { name: 'street', label: 'admin.seller-settings.street', value: settings.street },
      { name: 'city', label: 'admin.seller-settings.city', value: settings.city, half: true },
      { name: 'postcode', label: 'admin.seller-settings.postcode', value: settings.postcode, half: true },
      {
        name: 'country',
        kind: 'select',
        choices: countryChoices(language),
        label: 'admin.fields.country',
        value: settings.country,
        half: true,
      },
      {
        name: 'region',
        kind: 'region',
        of: 'country',
        label: 'admin.settings.region',
        value: settings.region,
        blank: 'null',
        half: true,
      },
    ],
  },
  {
    title: 'admin.seller-settings.documents',
    description: 'admin.seller-settings.documentsIntro',
    fields: [
      {
        name: 'documentHeader',
        kind: 'multiline',
        rows: 2,
        label: 'admin.seller-settings.header',
        value: settings.documentHeader,
      },
      {
        name: 'documentFooter',
        kind: 'multiline',
        rows: 2,
        label: 'admin.seller-settings.footer',
        hint: 'admin.seller-settings.footerHint',
        value: settings.documentFooter,
      },
    ],
  },
  {
    title: 'admin.seller-settings.numbers',
    description: 'admin.settings.formatIntro',
    fields: [numberFormatField('invoiceNumberFormat', settings), numberFormatField('creditNoteNumberFormat', settings)],
  },
]);

export const checkoutSettingsForm = settingsForm('checkout-settings', (settings) => [
  {
    title: 'admin.checkout-settings.ordering',
    fields: [
      {
        name: 'guestCheckout',
        kind: 'checkbox',
        isChecked: settings.guestCheckout,
        label: 'admin.checkout-settings.guests',
        hint: 'admin.checkout-settings.guestsHint',
      },
      {
        name: 'holdMinutes',
        kind: 'wholeNumber',
        label: 'admin.checkout-settings.hold',
        hint: 'admin.checkout-settings.holdHint',
        value: settings.holdMinutes,
        half: true,
      },
      {
        name: 'returnDays',
        kind: 'wholeNumber',
        label: 'admin.checkout-settings.returns',
        hint: 'admin.checkout-settings.returnsHint',
        value: settings.returnDays,
        half: true,
      },
    ],
  },
  {
    title: 'admin.checkout-settings.terms',
    fields: [
      {
        name: 'requiresTerms',
        kind: 'checkbox',
        isChecked: settings.requiresTerms,
        label: 'admin.checkout-settings.requiresTerms',
      },
      {
        name: 'terms',
        kind: 'multiline',
        rows: 8,
        label: 'admin.checkout-settings.termsText',
        hint: 'admin.checkout-settings.termsHint',
        value: settings.terms,
      },
    ],
  },
  {
    title: 'admin.checkout-settings.numbers',
    description: 'admin.settings.formatIntro',
    fields: [numberFormatField('orderNumberFormat', settings)],
  },
]);

export const countrySettingsForm = settingsForm('country-settings', (settings, { language }) => {
  const countries = countryChoices(language);
  return [
    {
      title: 'admin.country-settings.where',
      description: 'admin.country-settings.whereIntro',
      fields: [
        {
          name: 'countries',
          kind: 'countries',
          label: 'admin.country-settings.countries',
          choices: countries,
          chosen: settings.countries ?? [...countryCodes],
        },
        {
          name: 'closedRegions',
          kind: 'regions',
          label: 'admin.country-settings.closedRegions',
          hint: 'admin.country-settings.closedRegionsHint',
          countries,
          chosen: regionChoices(settings.closedRegions, language),
        },
      ],
    },
  ];
});

export const taxSettingsForm = settingsForm(
  'tax-settings',
  (settings) => [
    {
      title: 'admin.tax-settings.prices',
      description: 'admin.tax-settings.pricesIntro',
      fields: [
        {
          name: 'pricesIncludeTax',
          kind: 'checkbox',
          isChecked: settings.pricesIncludeTax,
          label: 'admin.tax-settings.pricesIncludeTax',
          hint: 'admin.tax-settings.pricesIncludeTaxHint',
        },
        {
          name: 'keepsGrossPrices',
          kind: 'checkbox',
          isChecked: settings.keepsGrossPrices,
          label: 'admin.tax-settings.keepsGrossPrices',
          hint: 'admin.tax-settings.keepsGrossPricesHint',
        },
      ],
    },
  ],
  taxTabs,
);
