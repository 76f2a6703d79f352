import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import { TaskButton } from '@/components/admin/form/tasks';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { editPath } from '@/components/admin/sections';
import { currentView } from '@/components/admin/view';
import { type Query, queryValue } from '@/components/storefront/addresses';
import { Button } from '@/components/ui/button';
import { SelectField } from '@/components/ui/fields';
import { Notice } from '@/components/ui/notice';
import { changeSharing, previewSharing } from '@/lib/engine/mall/change-sharing';
import type { StoreView } from '@/lib/engine/mall/store-view';
import { SharingOutcome } from './sharing-outcome';
import { storeChoices } from './store-choices';
import { SharingLines } from './store-facts';

/** In the address, where a blank means no change. No slug looks like it. */
const STOP = '-';

export async function SharingScreen({ store, query }: { store: StoreView; query: Query }): Promise<ReactNode> {
  const view = await currentView();
  const { t } = view;
  const { slug } = store;
  const wishIn = (name: string): string | null | undefined =>
    queryValue(query, name) === STOP ? null : queryValue(query, name) || undefined;
  const wish = { slug, shareCustomersWith: wishIn('customers'), shareProductsWith: wishIn('products') };
  const others = await storeChoices((other) => other.slug !== slug && !other.ownDatabase);
  const select = (name: 'customers' | 'products', siblings: string[]): ReactNode => (
    <SelectField
      name={name}
      label={t(`admin.sharing.${name}`)}
      defaultValue={queryValue(query, name) ?? ''}
      choices={[
        { value: '', label: t('admin.sharing.keep') },
        ...(siblings.length > 0 ? [{ value: STOP, label: t('admin.sharing.stop') }] : []),
        ...others
          .filter(({ value }) => !siblings.includes(value))
          .map(({ value, label }) => ({ value, label: t('admin.sharing.with', { store: label }) })),
      ]}
    />
  );
  const preview = 'customers' in query ? await load(previewSharing, wish) : undefined;
  const changesNothing = preview && !preview.customers && !preview.products;

  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('admin.sharing.title', { name: store.name })}
        description={t('admin.sharing.intro')}
        back={{ href: editPath('stores', slug), label: store.name }}
      />
      <div className="space-y-4">
        <Card>
          <dl className="mb-4">
            <Fact label={t('admin.sharing.now')}>
              <SharingLines store={store} view={view} />
            </Fact>
          </dl>
          <form className="grid gap-4 sm:grid-cols-2">
            {select('customers', store.sharesCustomersWith)}
            {select('products', store.sharesProductsWith)}
            <Button type="submit" tone={preview ? 'secondary' : 'primary'} className="justify-self-end sm:col-span-2">
              {t('admin.sharing.preview')}
            </Button>
          </form>
        </Card>
        {changesNothing && <Notice className="bg-page!">{t('admin.sharing.nothing')}</Notice>}
        {preview && !changesNothing && (
          <>
            <SharingOutcome outcome={preview} />
            <div className="flex flex-wrap items-center justify-end gap-3">
              <TaskButton
                operation={changeSharing}
                input={wish}
                label="admin.sharing.apply"
                question={{
                  title: t('admin.sharing.applyTitle', { name: store.name }),
                  body: t(preview.customers?.joins ? 'admin.sharing.applyBodyMerging' : 'admin.sharing.applyBody'),
                }}
                next="/admin/jobs/{id}"
              />
            </div>
          </>
        )}
      </div>
    </div>
  );
}
