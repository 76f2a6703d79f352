import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { PanelButtons } from '@/components/admin/custom-panels/panel-buttons';
import { StorefrontLink } from '@/components/admin/links';
import { orTurnAway, requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { Tabs } from '@/components/admin/tabs';
import { currentView } from '@/components/admin/view';
import { DeleteButton } from './delete-button';
import { DescribedForm } from './described-form';
import type { FormDescription } from './description';
import { createItem, deleteItem, updateItem } from './form-actions';
import { versionOf } from './version';

export async function CreateScreen({ form }: { form: FormDescription }): Promise<ReactNode> {
  const { operation, title, submit } = form.create ?? notFound();
  await requireAdmission(operation);
  const view = await currentView();
  const { t } = view;
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t(title)}
        description={form.intro?.(view)}
        back={{ href: `/admin/${form.name}`, label: t(`admin.${form.name}.title`) }}
      />
      <DescribedForm cards={await form.cards(view)} action={createItem.bind(null, form.name)} submitLabel={t(submit)} />
    </div>
  );
}

export async function EditScreen({
  form,
  itemKey = '',
}: {
  form: FormDescription;
  itemKey?: string;
}): Promise<ReactNode> {
  const { load, nameOf, isLocked, operations, remove, storefrontPath, actions, related } = form.edit ?? notFound();
  const item = await orTurnAway(load(itemKey));
  const view = await currentView();
  const { t, may } = view;
  const section = t(`admin.${form.name}.title`);
  const name = nameOf?.(item) ?? section;
  return (
    <div className="mx-auto max-w-3xl">
      {!itemKey && <Tabs tabs={form.tabs} current={form.name} />}
      <PageHeader
        title={name}
        description={form.intro?.(view)}
        back={itemKey ? { href: `/admin/${form.name}`, label: section } : undefined}
      >
        {storefrontPath && <StorefrontLink href={storefrontPath(item)}>{t('admin.form.viewInStore')}</StorefrontLink>}
        <PanelButtons place={form.name} row={itemKey} />
        {actions?.(item)}
        {remove && may(remove.operation) && remove.isOffered?.(item, view) !== false && (
          <DeleteButton name={name} warning={remove.warning} action={deleteItem.bind(null, form.name, itemKey)} />
        )}
      </PageHeader>
      <DescribedForm
        key={versionOf(item)}
        cards={await form.cards(view, item)}
        action={updateItem.bind(null, form.name, itemKey)}
        submitLabel={t('admin.form.save')}
        isLocked={!operations.every(may) || isLocked?.(item, view)}
      />
      {related && <div className="mt-4 space-y-4">{related(item)}</div>}
    </div>
  );
}
