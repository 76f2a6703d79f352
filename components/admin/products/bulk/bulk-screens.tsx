import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskForm } from '@/components/admin/form/tasks';
import { load, requireAdmission } from '@/components/admin/load';
import { categoryChoice } from '@/components/admin/panels/choices';
import { currentView } from '@/components/admin/view';
import type { QueryProps } from '@/components/storefront/addresses';
import { categoriseProducts, categoryActions } from '@/lib/engine/catalog/bulk/categorise';
import { repriceProducts } from '@/lib/engine/catalog/bulk/reprice';
import { getCategoryTree } from '@/lib/engine/catalog/read-categories';
import { found } from '@/lib/platform/operations/problem';
import { BulkFrame } from './bulk-frame';
import { chosenIn, listPathOf, selectionOf } from './chosen';
import { PriceForm } from './price-form';

export async function BulkPricesScreen({ searchParams }: QueryProps): Promise<ReactNode> {
  await requireAdmission(repriceProducts);
  const chosen = chosenIn(await searchParams);
  return (
    <BulkFrame of="prices" chosen={chosen}>
      <PriceForm chosen={chosen} currency={found((await currentView()).store).currency} />
    </BulkFrame>
  );
}

export async function BulkCategoriesScreen({ searchParams }: QueryProps): Promise<ReactNode> {
  await requireAdmission(categoriseProducts);
  const { t } = await currentView();
  const chosen = chosenIn(await searchParams);
  const categories = (await load(getCategoryTree, {})).items.map(categoryChoice);
  return (
    <BulkFrame of="categories" chosen={chosen}>
      <Card>
        {categories.length === 0 ? (
          <p className="text-muted">{t('admin.products.noCategories')}</p>
        ) : (
          <TaskForm
            operation={categoriseProducts}
            input={selectionOf(chosen)}
            label="admin.bulk.categories.title"
            done="admin.bulk.categories.done"
            next={listPathOf(chosen)}
            fields={[
              {
                name: 'action',
                kind: 'select',
                label: 'admin.bulk.change',
                choices: categoryActions.map((value) => ({ value, label: t(`admin.bulk.categories.${value}`) })),
                half: true,
              },
              {
                name: 'category',
                kind: 'select',
                label: 'admin.products.category',
                choices: [{ value: '', label: t('admin.bulk.categories.choose') }, ...categories],
                half: true,
              },
              {
                name: 'from',
                kind: 'select',
                label: 'admin.bulk.categories.from',
                hint: 'admin.bulk.categories.fromHint',
                choices: [{ value: '', label: t('admin.bulk.categories.fromAll') }, ...categories],
                blank: 'omit',
                when: { field: 'action', is: 'move' },
              },
            ]}
          />
        )}
      </Card>
    </BulkFrame>
  );
}
