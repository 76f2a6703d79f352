import { Coins } from 'lucide-react';
import type { FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { currencyChoices, currencyLabel } from '@/components/admin/panels/choices';
import { editPath } from '@/components/admin/sections';
import type { View } from '@/components/admin/view';
import {
  addCurrency,
  type CurrencyView,
  getCurrency,
  listCurrencies,
  removeCurrency,
  updateCurrency,
} from '@/lib/engine/catalog/prices/currencies';
import { toTyped } from '@/lib/platform/i18n/numbers';
import { toTypedAmount } from '@/lib/platform/money/amounts';
import { currencyDigits } from '@/lib/platform/money/currencies';
import { converted, currenciesOf, exchangeAt } from '@/lib/platform/money/exchange';
import { found } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';

/** `100.00 USD = 92.00 EUR`, which shows at once a rate that was typed the wrong way round. */
function exampleOf({ code, rate }: CurrencyView, { store, language }: View): string {
  const own = found(store).currency;
  const hundred = 100 * 10 ** currencyDigits(own);
  const bought = converted(hundred, exchangeAt(own, code, rate));
  return `${toTypedAmount(hundred, own, language)} ${own} = ${toTypedAmount(bought, code, language)} ${code}`;
}

export const currencyList: ListDescription<CurrencyView> = {
  name: 'currencies',
  icon: Coins,
  isNarrow: true,
  operation: listCurrencies,
  keyOf: ({ code }) => code,
  nameOf: ({ code }) => code,
  opens: getCurrency,
  href: ({ code }) => editPath('currencies', code),
  intro: ({ t, store }) => t('admin.currencies.intro', { own: found(store).currency }),
  links: [{ label: 'admin.currencies.add', href: '/admin/currencies/new', isOffered: ({ may }) => may(addCurrency) }],
  columns: [
    { label: 'admin.fields.currency', cell: ({ code }, { language }) => currencyLabel(code, language) },
    {
      label: 'admin.currencies.rate',
      numeric: true,
      secondary: true,
      cell: ({ rate }, { language }) => toTyped(rate, language),
    },
    { label: 'admin.currencies.example', numeric: true, cell: exampleOf },
  ],
};

function codeField({ t, store, language }: View, stored?: CurrencyView): FieldDescription<'code'> {
  const field = { name: 'code', label: 'admin.fields.currency', half: true } as const;
  if (stored) return { ...field, kind: 'fixed', value: currencyLabel(stored.code, language) };
  const offered = currenciesOf(found(store));
  const others = currencyChoices(language).filter(({ value }) => !offered.includes(value));
  return { ...field, kind: 'select', choices: [{ value: '', label: t('admin.currencies.choose') }, ...others] };
}

export const currencyForm: FormDescription<CurrencyView, InputOf<typeof addCurrency>> = {
  name: 'currencies',
  create: {
    operation: addCurrency,
    title: 'admin.currencies.add',
    submit: 'admin.form.save',
    done: 'admin.currencies.added',
    next: () => '/admin/currencies',
  },
  edit: {
    load: (code) => asStaff(getCurrency, { code }),
    identify: (code) => ({ code }),
    operations: [updateCurrency],
    nameOf: ({ code }) => code,
    remove: { operation: removeCurrency, warning: 'admin.currencies.deleteWarning' },
  },
  cards: (view, stored) => [
    {
      title: 'admin.form.details',
      fields: [
        codeField(view, stored),
        {
          name: 'rate',
          kind: 'decimal',
          label: 'admin.currencies.rate',
          hint: stored ? 'admin.currencies.storedHint' : 'admin.currencies.rateHint',
          values: { own: found(view.store).currency, example: stored ? exampleOf(stored, view) : '' },
          value: stored?.rate,
          half: true,
        },
      ],
    },
  ],
};
