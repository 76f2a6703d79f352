import { Check, ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { currentShop } from '@/components/storefront/shop';
import type { Choice } from '@/components/ui/fields';
import { nameOfLanguage } from '@/lib/platform/i18n/language-names';

/** Shows nothing in a store of one language and one currency. */
export async function ViewMenus(): Promise<ReactNode> {
  const { profile, language, currency, t } = await currentShop();
  const currencyNames = new Intl.DisplayNames(language, { type: 'currency' });
  const languages = [profile.language, ...profile.furtherLanguages];
  const currencies = [profile.currency, ...Object.keys(profile.exchangeRates)];
  return (
    <>
      <ViewMenu
        parameter="language"
        label={t('storefront.frame.language')}
        shown={nameOfLanguage(language)}
        current={language}
        choices={languages.map((code) => ({ value: code, label: nameOfLanguage(code) }))}
      />
      <ViewMenu
        parameter="currency"
        label={t('storefront.frame.currency')}
        shown={currency}
        current={currency}
        choices={currencies.map((code) => ({ value: code, label: `${code} · ${currencyNames.of(code)}` }))}
      />
    </>
  );
}

interface ViewMenuProps {
  parameter: 'language' | 'currency';
  label: string;
  shown: string;
  current: string;
  choices: Choice[];
}

function ViewMenu({ parameter, label, shown, current, choices }: ViewMenuProps): ReactNode {
  if (choices.length < 2) return null;
  return (
    <details name="view" className="relative text-sm">
      <summary className="flex min-h-9 cursor-pointer list-none items-center gap-1 px-2">
        <span className="sr-only">{label}: </span>
        {shown}
        <ChevronDown aria-hidden className="size-3.5" />
      </summary>
      <ul className="absolute end-0 z-30 w-max min-w-40 rounded-card border border-line bg-page py-1 text-ink shadow-lg">
        {choices.map(({ value, label: name }) => (
          <li key={value}>
            <a
              href={`?${parameter}=${value}`}
              rel="nofollow"
              lang={parameter === 'language' ? value : undefined}
              aria-current={value === current}
              className="flex items-center justify-between gap-4 px-4 py-2 hover:bg-surface"
            >
              {name}
              {value === current && <Check aria-hidden className="size-4" />}
            </a>
          </li>
        ))}
      </ul>
    </details>
  );
}
