import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { Fact } from '@/components/admin/fact';
import { TaskButton, TaskForm } from '@/components/admin/form/tasks';
import { Lines } from '@/components/admin/lines';
import { StorefrontLink } from '@/components/admin/links';
import { PageHeader } from '@/components/admin/page-header';
import { currencyLabel } from '@/components/admin/panels/choices';
import { currentView } from '@/components/admin/view';
import { buttonClass } from '@/components/ui/button-class';
import { updateStore } from '@/lib/engine/mall/manage-store';
import type { StoreView } from '@/lib/engine/mall/store-view';
import { storeStatuses } from '@/lib/platform/operations/define';
import { AdminLink } from './admin-link';
import { HostnamesCard } from './hostnames-card';
import { isOpenToStaff, SharingLines, StoreBadges } from './store-facts';

export async function StoreScreen({ store }: { store: StoreView }): Promise<ReactNode> {
  const view = await currentView();
  const { t, date, language } = view;
  const { slug, name } = store;
  const secondary = buttonClass({ tone: 'secondary', size: 'small' });
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={name}
        badge={<StoreBadges store={store} t={t} />}
        back={{ href: '/admin/stores', label: t('admin.stores.title') }}
      >
        {isOpenToStaff(store) && <StorefrontLink href={store.url}>{t('admin.shell.viewStore')}</StorefrontLink>}
        {isOpenToStaff(store) && <AdminLink store={store} />}
        {store.isUp && (
          <Link href={`/admin/stores/${slug}/clone`} className={secondary}>
            {t('admin.clone.start')}
          </Link>
        )}
      </PageHeader>
      <div className="space-y-4">
        <Card>
          <dl className="grid gap-4 sm:grid-cols-3">
            <Fact label={t('admin.fields.currency')}>{currencyLabel(store.currency, language)}</Fact>
            <Fact label={t('admin.stores.administrators')}>
              <Lines otherwise={t('admin.stores.none')}>{store.administrators}</Lines>
            </Fact>
            <Fact label={t('admin.stores.openedOn')}>{date(store.createdAt)}</Fact>
          </dl>
        </Card>
        <StatusCard store={store} />
        <Card
          title={t('admin.stores.sharing')}
          action={
            !store.ownDatabase && (
              <Link href={`/admin/stores/${slug}/sharing`} className={secondary}>
                {t('admin.sharing.change')}
              </Link>
            )
          }
        >
          <SharingLines store={store} view={view} />
        </Card>
        <HostnamesCard store={store} />
        <Card title={t('admin.stores.template')}>
          <TaskForm
            operation={updateStore}
            input={{ slug }}
            fields={[
              {
                name: 'isTemplate',
                kind: 'checkbox',
                isChecked: store.isTemplate,
                label: 'admin.stores.isTemplate',
                hint: 'admin.stores.isTemplateHint',
              },
            ]}
            label="admin.form.save"
            done="admin.form.saved"
          />
        </Card>
      </div>
    </div>
  );
}

async function StatusCard({ store: { slug, name, status: current } }: { store: StoreView }): Promise<ReactNode> {
  const { t } = await currentView();
  return (
    <Card flush title={t('admin.fields.status')}>
      {storeStatuses.map((status) => {
        const meaning = t(`admin.stores.statusMeanings.${status}`);
        const label = status === 'active' && current === 'deleted' ? 'undelete' : status;
        return (
          <div
            key={status}
            className={clsx(
              'flex items-center gap-3 border-line border-t px-4 py-3 sm:px-5',
              status === current && 'bg-accent/5',
            )}
          >
            <p className="grow">
              <span className="block font-medium">{t(`admin.stores.statuses.${status}`)}</span>
              <span className="text-muted">{meaning}</span>
            </p>
            <div className="shrink-0">
              {status === current ? (
                <span className="flex items-center gap-1.5 font-medium text-accent">
                  <Check aria-hidden className="size-4" />
                  {t('admin.stores.current')}
                </span>
              ) : (
                <TaskButton
                  operation={updateStore}
                  input={{ slug, status }}
                  label={`admin.stores.statusActions.${label}`}
                  question={
                    status === 'active'
                      ? undefined
                      : { title: t(`admin.stores.statusQuestions.${status}`, { name }), body: meaning }
                  }
                  done="admin.form.saved"
                />
              )}
            </div>
          </div>
        );
      })}
    </Card>
  );
}
