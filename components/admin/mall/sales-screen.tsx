import { ChartColumn } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import type { Column, TableDescription } from '@/components/admin/list/description';
import { Table } from '@/components/admin/list/table';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currencyLabel } from '@/components/admin/panels/choices';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { type CurrencySales, getSalesByStore, type SalesFigures } from '@/lib/engine/reports/sales-by-store';
import type { MessageKey } from '@/lib/platform/i18n/messages';

const PERIODS = [1, 7, 30, 365];

type Row = CurrencySales['stores'][number];

function tableIn(currency: string): TableDescription<Row> {
  const amount = (label: MessageKey, of: (figures: SalesFigures) => number, secondary?: boolean): Column<Row> => ({
    label,
    secondary,
    numeric: true,
    cell: ({ figures }, { money }) => figures && money(of(figures), currency),
  });
  return {
    keyOf: ({ slug }) => slug,
    nameOf: ({ name }) => name,
    columns: [
      {
        label: 'admin.stores.store',
        cell: ({ name, figures }, { t }) => (
          <span className="wrap-anywhere font-medium">
            {name} {!figures && <Badge tone="danger">{t('admin.stores.down')}</Badge>}
          </span>
        ),
      },
      {
        label: 'admin.orders.title',
        numeric: true,
        cell: ({ figures }, { language }) => figures?.orders.toLocaleString(language),
      },
      amount('admin.sales.sales', ({ sales }) => sales, true),
      amount('admin.orders.refunds', ({ refunds }) => refunds, true),
      amount('admin.sales.net', ({ sales, refunds }) => sales - refunds),
    ],
  };
}

export async function SalesScreen({ period }: { period: string | undefined }): Promise<ReactNode> {
  const days = PERIODS.find((known) => String(known) === period) ?? 30;
  const { currencies } = await load(getSalesByStore, { days });
  const { t, money, language } = await currentView();
  return (
    <>
      <PageHeader title={t('admin.sales.title')} description={t('admin.sales.intro')}>
        {PERIODS.map((known) => (
          <Link
            key={known}
            href={`/admin/sales?days=${known}`}
            aria-current={known === days ? 'true' : undefined}
            className={buttonClass({ size: 'small', tone: known === days ? 'primary' : 'secondary' })}
          >
            {t('admin.sales.period', { days: known })}
          </Link>
        ))}
      </PageHeader>
      <div className="space-y-4 md:[&_table]:table-fixed">
        {currencies.length === 0 && (
          <Card>
            <EmptyState icon={ChartColumn} title={t('admin.stores.emptyTitle')} body={t('admin.stores.emptyBody')} />
          </Card>
        )}
        {currencies.map(({ currency, total, stores }) => (
          <Card
            key={currency}
            flush
            title={currencyLabel(currency, language)}
            action={
              <p className="font-semibold text-base tabular-nums">{money(total.sales - total.refunds, currency)}</p>
            }
          >
            <Table table={tableIn(currency)} rows={stores} />
          </Card>
        ))}
      </div>
    </>
  );
}
