import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { TaskForm } from '@/components/admin/form/tasks';
import { load } from '@/components/admin/load';
import { currentView } from '@/components/admin/view';
import type { CategoryView } from '@/lib/engine/catalog/category-tree';
import { getCategoryTagGroups, setCategoryTagGroups } from '@/lib/engine/catalog/tags/category-groups';
import { labelChoice, namesOf, slugsOf } from './tag-fields';

export async function CategoryFilters({ category }: { category: CategoryView }): Promise<ReactNode> {
  const view = await currentView();
  const { t, may } = view;
  if (!may(getCategoryTagGroups)) return null;
  const { chosenBy, groups, available } = await load(getCategoryTagGroups, { category: category.slug });
  if (available.length === 0) return null;

  const isOwn = chosenBy === category.slug;
  const chooser = category.ancestors.find(({ slug }) => slug === chosenBy);
  const fallback = chooser
    ? t('admin.tag-groups.inherited', { name: chooser.name, groups: namesOf(groups, view) })
    : t('admin.tag-groups.unchosen');
  return (
    <Card title={t('admin.tag-groups.ofCategory')} description={isOwn ? t('admin.tag-groups.ownChoice') : fallback}>
      <TaskForm
        operation={setCategoryTagGroups}
        input={{ category: category.slug }}
        fields={[
          {
            name: 'groups',
            kind: 'picks',
            isOrdered: true,
            label: 'admin.tag-groups.ofCategoryField',
            choices: available.map(labelChoice),
            chosen: isOwn ? slugsOf(groups) : [],
          },
        ]}
        label="admin.tag-groups.saveFilters"
        done="admin.form.saved"
      />
    </Card>
  );
}
