import type { FieldDescription, InputOf } from '@/components/admin/form/description';
import { load } from '@/components/admin/load';
import { currencyLabel } from '@/components/admin/panels/choices';
import type { View } from '@/components/admin/view';
import type { explainPrice } from '@/lib/engine/cart/explain-price';
import { listShippingMethods } from '@/lib/engine/pricing/shipping-methods';
import { countryChoices } from '@/lib/platform/i18n/countries';
import { found } from '@/lib/platform/operations/problem';

type Field = FieldDescription<InputOf<typeof explainPrice>>;

export type TrialFields = Record<'main' | 'further', Field[]>;

async function shippingField({ t, may }: View): Promise<Field[]> {
  if (!may(listShippingMethods)) return [];
  const { items } = await load(listShippingMethods, {});
  const choices = [
    { value: '', label: t('admin.why-this-price.firstMethod') },
    ...items.map(({ code, name }) => ({ value: code, label: name })),
  ];
  return [
    { name: 'shippingMethod', kind: 'select', label: 'admin.why-this-price.shippingMethod', choices, blank: 'omit' },
  ];
}

/** All but the basket and the shopper. */
export async function trialFields(view: View): Promise<TrialFields> {
  const { t, timeZone, language } = view;
  const { currency, exchangeRates } = found(view.store);
  const currencies = [currency, ...Object.keys(exchangeRates)].map((value) => ({
    value,
    label: currencyLabel(value, language),
  }));
  const countries = [{ value: '', label: t('admin.why-this-price.ownPlace') }, ...countryChoices(language)];
  const further: Field[] = [
    { name: 'country', kind: 'select', label: 'admin.fields.country', choices: countries, blank: 'omit' },
    { name: 'region', kind: 'region', of: 'country', label: 'admin.why-this-price.region', blank: 'omit', half: true },
    { name: 'postcode', label: 'admin.why-this-price.postcode', half: true },
    ...(await shippingField(view)),
  ];
  if (currencies.length > 1)
    further.push({ name: 'currency', kind: 'select', label: 'admin.fields.currency', choices: currencies });
  return {
    main: [
      {
        name: 'at',
        kind: 'moment',
        label: 'admin.why-this-price.at',
        hint: 'admin.why-this-price.atHint',
        values: { zone: timeZone.replaceAll('_', ' ') },
        blank: 'omit',
      },
      {
        name: 'coupons',
        kind: 'lines',
        lines: [],
        label: 'admin.why-this-price.codes',
        hint: 'admin.why-this-price.codesHint',
      },
    ],
    further,
  };
}
