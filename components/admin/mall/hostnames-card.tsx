import type { ReactNode } from 'react';
import { Badge } from '@/components/admin/badge';
import { Card } from '@/components/admin/card';
import { TaskButton, TaskForm } from '@/components/admin/form/tasks';
import { currentView } from '@/components/admin/view';
import { addHostname, removeHostname, updateStore } from '@/lib/engine/mall/manage-store';
import type { StoreView } from '@/lib/engine/mall/store-view';
import { mallHostname } from '@/lib/engine/tenancy/hostnames';

export async function HostnamesCard({ store }: { store: StoreView }): Promise<ReactNode> {
  const { t } = await currentView();
  const { slug, name, onMallHostname } = store;
  const canonical = <Badge tone="success">{t('admin.hostnames.canonical')}</Badge>;
  const bare = mallHostname();
  return (
    <Card flush title={t('admin.hostnames.title')} description={t('admin.hostnames.intro')}>
      {store.hostnames.map(({ hostname, readable, isCanonical, isCustom }) => (
        <HostnameRow key={hostname} name={readable} note={readable === hostname ? undefined : hostname}>
          {isCanonical ? (
            canonical
          ) : (
            <TaskButton
              operation={updateStore}
              input={{ slug, canonicalHostname: hostname }}
              label="admin.hostnames.makeCanonical"
              done="admin.form.saved"
            />
          )}
          {isCustom && (
            <TaskButton
              operation={removeHostname}
              input={{ slug, hostname }}
              label="admin.hostnames.remove"
              question={{
                title: t('admin.hostnames.removeTitle', { hostname: readable }),
                body: t('admin.hostnames.removeBody'),
              }}
              done="admin.hostnames.removed"
            />
          )}
        </HostnameRow>
      ))}
      <HostnameRow name={bare} note={t('admin.hostnames.bare')}>
        {onMallHostname && canonical}
        <TaskButton
          operation={updateStore}
          input={{ slug, onMallHostname: !onMallHostname }}
          label={onMallHostname ? 'admin.hostnames.giveBack' : 'admin.hostnames.takeOver'}
          question={
            onMallHostname
              ? undefined
              : {
                  title: t('admin.hostnames.takeOverTitle', { name, hostname: bare }),
                  body: t('admin.hostnames.takeOverBody'),
                }
          }
          done="admin.form.saved"
        />
      </HostnameRow>
      <div className="border-line border-t p-4 sm:px-5">
        <TaskForm
          version={store.hostnames}
          operation={addHostname}
          input={{ slug }}
          fields={[{ name: 'hostname', label: 'admin.hostnames.custom', hint: 'admin.hostnames.customHint' }]}
          label="admin.hostnames.add"
          done="admin.hostnames.added"
        />
      </div>
    </Card>
  );
}

function HostnameRow({ name, note, children }: { name: string; note?: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex min-h-14 flex-wrap items-center gap-2 border-line border-t px-4 py-2 sm:px-5">
      <p className="wrap-anywhere grow font-medium">
        {name}
        {note && <span className="block font-normal text-muted text-xs">{note}</span>}
      </p>
      {children}
    </div>
  );
}
