import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import { TaskButton } from '@/components/admin/form/tasks';
import { linkClass } from '@/components/admin/links';
import type { TableDescription } from '@/components/admin/list/description';
import { Table } from '@/components/admin/list/table';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { Thumbnail } from '@/components/admin/thumbnail';
import { currentView } from '@/components/admin/view';
import { getStaffProduct } from '@/lib/engine/catalog/staff-products';
import { getCustomer } from '@/lib/engine/customers/manage-customers';
import type { RegistryItem } from '@/lib/engine/marketing/registries/registry-views';
import { getStaffRegistry, moderateRegistry } from '@/lib/engine/marketing/registries/staff-registries';
import { addressLines } from '@/lib/platform/i18n/address-lines';
import { eventDay, visibilityBadge } from './registry-list';

const itemTable: TableDescription<RegistryItem> = {
  keyOf: ({ id }) => id,
  nameOf: ({ name }) => name,
  opens: getStaffProduct,
  href: ({ slug }) => editPath('products', slug),
  columns: [
    {
      label: 'admin.products.product',
      cell: ({ name, options, image }) => (
        <span className="flex items-center gap-3">
          <Thumbnail image={image} />
          <span>
            {name}
            <span className="block font-normal text-muted text-xs">{options}</span>
          </span>
        </span>
      ),
    },
    {
      label: 'admin.registries.priority',
      secondary: true,
      cell: ({ priority }, { t }) => t(`registryPriorities.${priority}`),
    },
    { label: 'admin.registries.unpaid', numeric: true, secondary: true, cell: ({ unpaid }) => unpaid },
    {
      label: 'admin.registries.received',
      numeric: true,
      cell: ({ received, wanted }, { t }) => t('admin.registries.progress', { received, wanted }),
    },
  ],
};

export async function RegistryScreen({ id }: { id: string }): Promise<ReactNode> {
  const registry = await load(getStaffRegistry, { id });
  const view = await currentView();
  const { t, may, language } = view;
  const { title, names, owner, address, message, items } = registry;
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={title}
        badge={visibilityBadge(registry, view)}
        back={{ href: '/admin/registries', label: t('admin.registries.title') }}
      >
        {registry.visibility === 'hidden' ? (
          <TaskButton
            operation={moderateRegistry}
            input={{ id, isHidden: false }}
            label="admin.registries.show"
            done="admin.form.saved"
          />
        ) : (
          <TaskButton
            operation={moderateRegistry}
            input={{ id, isHidden: true }}
            label="admin.registries.hide"
            question={{ title: t('admin.registries.hideMany', { count: 1 }), body: t('admin.registries.hideWarning') }}
            done="admin.form.saved"
          />
        )}
      </PageHeader>
      <div className="space-y-4">
        <Card>
          <dl className="grid gap-4 sm:grid-cols-3">
            <Fact label={t('admin.registries.owner')}>
              <span className="block">{names}</span>
              {may(getCustomer) ? (
                <Link href={editPath('customers', owner.id)} prefetch={false} className={linkClass}>
                  {owner.email}
                </Link>
              ) : (
                owner.email
              )}
            </Fact>
            <Fact label={t('admin.registries.occasion')}>
              <span className="block">{t(`registryOccasions.${registry.occasion}`)}</span>
              {registry.eventDate && eventDay(registry, view)}
            </Fact>
            <Fact label={t('admin.registries.address')}>{addressLines(address, language).join('\n')}</Fact>
          </dl>
          {message && (
            <p dir="auto" className="wrap-anywhere mt-4 whitespace-pre-line border-line border-t pt-4 leading-relaxed">
              {message}
            </p>
          )}
        </Card>
        <Card title={t('admin.registries.items')} flush={items.length > 0}>
          {items.length > 0 ? <Table table={itemTable} rows={items} /> : t('admin.registries.noItems')}
        </Card>
      </div>
    </div>
  );
}
