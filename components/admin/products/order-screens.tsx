import type { ReactNode } from 'react';
import { type Orderable, OrderForm } from '@/components/admin/list/order-form';
import { load, loadAll, requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { orderCategories } from '@/lib/engine/catalog/order-categories';
import { getCategoryTree } from '@/lib/engine/catalog/read-categories';
import { listAttributes, orderAttributes } from '@/lib/engine/catalog/specifications/attributes';
import { saveOrder } from './order-actions';

export async function CategoryOrderScreen(): Promise<ReactNode> {
  await requireAdmission(orderCategories);
  const { items } = await load(getCategoryTree, {});
  const inside = (outer: string | null): Orderable[] =>
    items.filter(({ parent }) => parent === outer).map(({ slug, name }) => ({ key: slug, name, inside: inside(slug) }));
  return <OrderScreen panel="categories" items={inside(null)} />;
}

export async function AttributeOrderScreen(): Promise<ReactNode> {
  await requireAdmission(orderAttributes);
  const items = (await loadAll(listAttributes)).map(({ code, name, heading }) => ({ key: code, name, note: heading }));
  return <OrderScreen panel="attributes" items={items} />;
}

async function OrderScreen({
  panel,
  items,
}: {
  panel: 'categories' | 'attributes';
  items: Orderable[];
}): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t(`admin.${panel}.orderTitle`)}
        description={t(`admin.${panel}.orderHelp`)}
        back={{ href: `/admin/${panel}`, label: t(`admin.${panel}.title`) }}
      />
      {items.length > 0 ? (
        <OrderForm items={items} action={saveOrder.bind(null, panel)} />
      ) : (
        <p className="text-muted">{t(`admin.${panel}.emptyTitle`)}</p>
      )}
    </div>
  );
}
