import type { ReactNode } from 'react';
import { DescribedForm } from '@/components/admin/form/described-form';
import { type CardDescription, fieldsOf, type InputOf } from '@/components/admin/form/description';
import { runTask } from '@/components/admin/form/task-action';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { cloneStore } from '@/lib/engine/mall/clone-store';
import type { StoreView } from '@/lib/engine/mall/store-view';
import { administratorFields, nameFields, sharingFields } from './opening-fields';

export async function CloneScreen({ source }: { source: StoreView }): Promise<ReactNode> {
  const view = await currentView();
  const { t } = view;
  const cards: CardDescription<InputOf<typeof cloneStore>>[] = [
    { title: 'admin.clone.copy', fields: nameFields() },
    { title: 'admin.stores.sharing', description: 'admin.clone.sharingIntro', fields: await sharingFields(view, true) },
    {
      title: 'admin.stores.administrator',
      description: 'admin.stores.administratorIntro',
      fields: administratorFields,
    },
  ];
  const task = {
    operation: cloneStore.name,
    input: { source: source.slug },
    fields: fieldsOf(cards),
    next: '/admin/jobs/{id}',
  };
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('admin.clone.title', { name: source.name })}
        description={t('admin.clone.intro')}
        back={{ href: editPath('stores', source.slug), label: source.name }}
      />
      <DescribedForm cards={cards} action={runTask.bind(null, task)} submitLabel={t('admin.clone.submit')} />
    </div>
  );
}
