import type { FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import { getShippingMethod, updateShippingMethod } from '@/lib/engine/pricing/shipping-methods';
import type { StoreProfile } from '@/lib/engine/tenancy/read-settings';
import { getSettings, updateSettings } from '@/lib/engine/tenancy/settings';
import { countryChoices } from '@/lib/platform/i18n/countries';
import { found } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';
import { currencyLabel, timeZoneChoices } from './choices';

const flatShipping = { code: 'standard' };

type Settings = StoreProfile & { shippingPrice: number };
type FieldName = InputOf<typeof updateSettings> | InputOf<typeof updateShippingMethod> | 'currency';

export const settingsForm: FormDescription<Settings, FieldName> = {
  name: 'settings',
  edit: {
    async load() {
      const [profile, shipping] = await Promise.all([
        asStaff(getSettings, {}),
        asStaff(getShippingMethod, flatShipping),
      ]);
      return { ...profile, shippingPrice: Number(shipping.settings.price) };
    },
    identify: () => flatShipping,
    operations: [updateSettings, updateShippingMethod],
  },
  cards({ language }, settings) {
    const { region, pricesIncludeTax, keepsGrossPrices } = found(settings);
    const grossPrices: FieldDescription<FieldName> = {
      name: 'keepsGrossPrices',
      kind: 'checkbox',
      isChecked: keepsGrossPrices,
      label: 'admin.settings.keepsGrossPrices',
      hint: 'admin.settings.keepsGrossPricesHint',
    };
    const { name, contactEmail, country, timeZone, currency, headline, tagline, bannerImage, shippingPrice } =
      found(settings);
    return [
      {
        title: 'admin.settings.store',
        fields: [
          { name: 'name', label: 'admin.fields.storeName', value: name, half: true },
          {
            name: 'contactEmail',
            kind: 'email',
            label: 'admin.settings.contactEmail',
            value: contactEmail,
            blank: 'null',
            half: true,
          },
          {
            name: 'country',
            kind: 'select',
            choices: countryChoices(language),
            label: 'admin.fields.country',
            value: country,
            half: true,
          },
          {
            name: 'region',
            label: 'admin.settings.region',
            hint: 'admin.settings.regionHint',
            value: region,
            blank: 'null',
            half: true,
          },
          {
            name: 'timeZone',
            kind: 'select',
            choices: timeZoneChoices(timeZone),
            label: 'admin.fields.timeZone',
            value: timeZone,
            half: true,
          },
          {
            name: 'currency',
            kind: 'fixed',
            label: 'admin.fields.currency',
            hint: 'admin.fields.currencyHint',
            value: currencyLabel(currency, language),
            half: true,
          },
          ...(pricesIncludeTax ? [grossPrices] : []),
        ],
      },
      {
        title: 'admin.settings.home',
        description: 'admin.settings.homeIntro',
        fields: [
          { name: 'headline', label: 'admin.settings.headline', value: headline },
          { name: 'tagline', kind: 'multiline', label: 'admin.settings.tagline', value: tagline },
          { name: 'bannerImage', kind: 'picture', label: 'admin.settings.banner', value: bannerImage, blank: 'null' },
        ],
      },
      {
        title: 'admin.settings.shipping',
        fields: [
          {
            name: 'settings.price',
            kind: 'amount',
            currency,
            label: 'admin.settings.shippingPrice',
            hint: 'admin.settings.shippingHint',
            value: shippingPrice,
            half: true,
          },
        ],
      },
    ];
  },
};
