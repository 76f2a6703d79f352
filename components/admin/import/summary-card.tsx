import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import { listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { listCustomers } from '@/lib/engine/customers/manage-customers';
import { listOrders } from '@/lib/engine/orders/staff-orders';
import { listTaxRates } from '@/lib/engine/tax/rates';
import { labelOf } from '@/lib/engine/transfer/labels';
import { type ImportReport, outcomes } from '@/lib/engine/transfer/report';
import { hasChoices } from './choices-card';

const places = [
  { kind: 'products', href: '/admin/products', operation: listStaffProducts },
  { kind: 'customers', href: '/admin/customers', operation: listCustomers },
  { kind: 'orders', href: '/admin/orders', operation: listOrders },
  { kind: 'taxRates', href: '/admin/tax-rates', operation: listTaxRates },
] as const;

/** What the import came to, or would come to. */
export async function SummaryCard({
  report,
  hasFailed,
}: {
  report: ImportReport;
  hasFailed: boolean;
}): Promise<ReactNode> {
  const { t, may } = await currentView();
  const { dryRun, products, variants, counts, errorCount, warningCount } = report;
  if (hasFailed) {
    const canAdjust = hasChoices(report) || report.choosableFields.length > 0;
    return (
      <Notice tone="danger">{t(canAdjust ? 'import.job.adjust' : 'import.job.refused', { count: errorCount })}</Notice>
    );
  }

  const links = places.filter(({ kind, operation }) => may(operation) && counts.some((count) => count.kind === kind));
  return (
    <Card>
      <Notice tone={dryRun ? 'info' : 'success'}>
        {report.format === 'archive'
          ? t(dryRun ? 'import.job.archiveChecked' : 'import.job.archiveImported')
          : t(dryRun ? 'import.job.checked' : 'import.job.imported', { products, variants })}
        {errorCount > 0 && ` ${t(dryRun ? 'import.job.willSkip' : 'import.job.hasSkipped', { count: errorCount })}`}
        {dryRun && (hasChoices(report) || warningCount > 0) && (
          <span className="mt-1 block font-medium">
            {t('import.job.lookBelow', { choices: String(hasChoices(report)), count: warningCount })}
          </span>
        )}
      </Notice>
      <Counts counts={counts} />
      {!dryRun && (
        <div className="mt-4 flex flex-wrap gap-2">
          {links.map(({ kind, href }, at) => (
            <Link key={kind} href={href} className={buttonClass({ tone: at === 0 ? 'primary' : 'secondary' })}>
              {t(`import.job.view.${kind}`)}
            </Link>
          ))}
          <Link href="/admin/import" className={buttonClass({ tone: 'secondary' })}>
            {t('import.job.another')}
          </Link>
        </div>
      )}
    </Card>
  );
}

async function Counts({ counts }: Pick<ImportReport, 'counts'>): Promise<ReactNode> {
  if (counts.length === 0) return null;
  const { t, language } = await currentView();
  const shown = outcomes.filter((outcome) => counts.some((count) => count[outcome] > 0));
  return (
    <div className="mt-3 overflow-x-auto">
      <table aria-label={t('import.counts.title')} className="w-full tabular-nums">
        <thead className="text-muted text-xs">
          <tr>
            <td />
            {shown.map((outcome) => (
              <th key={outcome} className="py-2 ps-3 text-end font-medium sm:w-28">
                {t(`import.counts.${outcome}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {counts.map((count) => (
            <tr key={count.kind} className="border-line border-t *:py-2">
              <th scope="row" className="text-start font-medium">
                {labelOf(t, 'kinds', count.kind)}
              </th>
              {shown.map((outcome) => (
                <td key={outcome} className={count[outcome] ? 'text-end' : 'text-end text-muted'}>
                  {count[outcome].toLocaleString(language)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
