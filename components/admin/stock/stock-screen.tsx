import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { InlineForm } from '@/components/admin/form/described-form';
import { TaskForm } from '@/components/admin/form/tasks';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { Notice } from '@/components/ui/notice';
import type { StockView } from '@/lib/engine/catalog/read-stock';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { adjustStock, getStock, listStockMovements, setReorderLevel } from '@/lib/engine/catalog/staff-stock';
import { saveAdjustment } from './adjust-action';
import { adjustments } from './adjustments';
import { LedgerCard } from './ledger-card';
import { StockBadge } from './stock-badge';

export async function StockScreen({ variantId, page }: { variantId: string; page: number }): Promise<ReactNode> {
  const level = await load(getStock, { variantId });
  const { t, may, holds, language } = await currentView();
  const { name, slug, sku, stock, alsoListedIn } = level;
  const stores = new Intl.ListFormat(language).format(alsoListedIn.map((sibling) => sibling.name));
  const isSharedLocked = alsoListedIn.length > 0 && !holds('editSharedProducts');
  return (
    <>
      <PageHeader
        title={name}
        badge={<StockBadge {...level} />}
        description={[t('admin.stock.count', { stock: Math.max(0, stock) }), sku].filter(Boolean).join(' · ')}
        back={{ href: '/admin/stock', label: t('admin.stock.title') }}
      >
        {may(getStaffProduct) && (
          <Link href={editPath('products', slug)} className={buttonClass({ tone: 'secondary', size: 'small' })}>
            {t('admin.stock.openProduct')}
          </Link>
        )}
      </PageHeader>
      {alsoListedIn.length > 0 && (
        <Notice className="mb-4 bg-page!">
          {t(isSharedLocked ? 'admin.stock.sharedLocked' : 'admin.stock.shared', { stores })}
        </Notice>
      )}
      <div className="flex gap-4 max-xl:flex-col xl:flex-row-reverse xl:items-start">
        <div className="grid shrink-0 items-start gap-4 empty:hidden md:max-xl:grid-cols-2 xl:w-80">
          {!isSharedLocked && may(adjustStock) && <AdjustCard {...level} />}
          {!isSharedLocked && may(setReorderLevel) && <ReorderCard {...level} />}
        </div>
        <div className="min-w-0 grow">
          {may(listStockMovements) && <LedgerCard variantId={variantId} page={page} />}
        </div>
      </div>
    </>
  );
}

async function AdjustCard({ variantId, stock }: StockView): Promise<ReactNode> {
  const { t } = await currentView();
  const choices = adjustments.map(({ code }) => ({ value: code, label: t(`admin.stock.adjustments.${code}`) }));
  return (
    <Card title={t('admin.stock.adjust')}>
      <InlineForm
        key={stock}
        fields={[
          { name: 'reason', kind: 'select', choices, label: 'admin.stock.reason', value: 'delivery' },
          { name: 'change', kind: 'wholeNumber', label: 'admin.stock.quantity' },
          { name: 'note', label: 'admin.stock.note' },
        ]}
        action={saveAdjustment.bind(null, variantId)}
        submitLabel={t('admin.stock.adjust')}
      />
    </Card>
  );
}

async function ReorderCard({ variantId, reorderLevel }: StockView): Promise<ReactNode> {
  const { t, store } = await currentView();
  const storeLevel = store?.reorderLevel ?? null;
  return (
    <Card title={t('admin.stock.alert')} description={t('admin.stock.alertIntro')}>
      <TaskForm
        operation={setReorderLevel}
        input={{ variantId }}
        fields={[
          {
            name: 'reorderLevel',
            kind: 'wholeNumber',
            label: 'admin.stock.reorderLevel',
            hint: storeLevel === null ? 'admin.stock.blankIsNone' : 'admin.stock.blankIsStores',
            values: { level: storeLevel ?? 0 },
            value: reorderLevel,
            blank: 'null',
          },
        ]}
        label="admin.form.save"
        done="admin.form.saved"
      />
    </Card>
  );
}
