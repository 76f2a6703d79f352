import { Tag } from 'lucide-react';
import Link from 'next/link';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import { TaskForm } from '@/components/admin/form/tasks';
import { requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { tagProducts } from '@/lib/engine/catalog/tags/product-tags';
import { tagChoices } from './tag-fields';

export async function TaggingScreen({ products }: { products: string[] }): Promise<ReactNode> {
  await requireAdmission(tagProducts);
  if (products.length === 0) redirect('/admin/products');
  const view = await currentView();
  const { t } = view;
  const choices = await tagChoices(view);
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('admin.tags.bulkTitle', { count: products.length })}
        description={t('admin.tags.bulkIntro')}
        back={{ href: '/admin/products', label: t('admin.products.title') }}
      />
      <Card>
        {choices.length > 0 ? (
          <TaskForm
            operation={tagProducts}
            input={{ products }}
            fields={[
              { name: 'add', kind: 'picks', label: 'admin.tags.bulkAdd', choices, chosen: [] },
              { name: 'remove', kind: 'picks', label: 'admin.tags.bulkRemove', choices, chosen: [] },
            ]}
            label="admin.form.save"
            done="admin.tags.bulkDone"
            next="/admin/products"
          />
        ) : (
          <EmptyState icon={Tag} title={t('admin.tags.emptyTitle')} body={t('admin.tags.emptyBody')}>
            <Link href="/admin/tag-groups/new" className={buttonClass({ size: 'small' })}>
              {t('admin.tag-groups.add')}
            </Link>
          </EmptyState>
        )}
      </Card>
    </div>
  );
}
