'use client';

import type { ReactNode } from 'react';
import { useLocale, useTranslations } from 'use-intl';
import { Card } from '@/components/admin/card';
import type { PriceOutcome } from '@/lib/engine/catalog/bulk/reprice';
import { formatMoney } from '@/lib/platform/money/amounts';

export function PricePreview({ preview, currency }: { preview: PriceOutcome; currency: string }): ReactNode {
  const t = useTranslations('admin');
  const language = useLocale();
  const { prices, changed, examples } = preview;
  const money = (amount: number | null): string =>
    amount === null ? t('products.noPrice') : formatMoney(amount, currency, language);
  if (prices === 0) return <Card>{t('bulk.prices.nothing')}</Card>;
  const title = t('bulk.prices.willChange', { prices, products: changed });
  return (
    <Card title={title} description={t('bulk.prices.notYet')} flush>
      <table aria-label={title} aria-live="off" className="w-full">
        <thead className="border-line border-t bg-surface text-muted text-xs">
          <tr className="*:py-2 *:font-medium">
            <th className="ps-4 text-start sm:ps-5">{t('products.product')}</th>
            <th className="px-3 text-end">{t('bulk.prices.before')}</th>
            <th className="pe-4 text-end sm:pe-5">{t('bulk.prices.after')}</th>
          </tr>
        </thead>
        <tbody>
          {examples.map(({ name, variant, before, price }, at) => (
            <tr key={at} className="border-line border-t *:py-2">
              <td className="wrap-anywhere ps-4 sm:ps-5">
                {name} <span className="text-muted">{variant}</span>
              </td>
              <td className="whitespace-nowrap px-3 text-end text-muted tabular-nums">{money(before.price)}</td>
              <td className="whitespace-nowrap pe-4 text-end font-medium tabular-nums sm:pe-5">{money(price)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {prices > examples.length && (
        <p className="border-line border-t px-4 py-3 text-muted sm:px-5">
          {t('bulk.prices.more', { count: prices - examples.length })}
        </p>
      )}
    </Card>
  );
}
