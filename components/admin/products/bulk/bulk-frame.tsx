import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import type { ChosenRows } from '@/components/admin/list/description';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { Notice } from '@/components/ui/notice';
import { listStaffProducts } from '@/lib/engine/catalog/staff-products';
import { listPathOf } from './chosen';

const NAMED = 3;

/** Says which products the form below it will change. */
export async function BulkFrame({
  of,
  chosen,
  children,
}: {
  of: 'prices' | 'categories';
  chosen: ChosenRows;
  children: ReactNode;
}): Promise<ReactNode> {
  const { t } = await currentView();
  if ('keys' in chosen && !chosen.keys.some(Boolean)) redirect(listPathOf(chosen));
  const filter = 'keys' in chosen ? { slugs: chosen.keys.join(',') } : chosen.filter;
  const { items, total } = await load(listStaffProducts, { ...filter, sort: 'name', limit: NAMED });
  if (total === 0) redirect(listPathOf(chosen));
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t(`admin.bulk.${of}.title`)}
        description={t(`admin.bulk.${of}.help`)}
        back={{ href: listPathOf(chosen), label: t('admin.products.title') }}
      />
      <Notice className="mb-4 bg-page!">
        <p className="font-medium">{t('admin.bulk.chosen', { count: total })}</p>
        <p className="mt-0.5 text-muted">
          {t('admin.bulk.names', { names: items.map(({ name }) => name).join(' · '), more: total - items.length })}
        </p>
      </Notice>
      {children}
    </div>
  );
}
