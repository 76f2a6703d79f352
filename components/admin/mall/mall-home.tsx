import { Store } from 'lucide-react';
import type { ReactNode } from 'react';
import { Card } from '@/components/admin/card';
import { EmptyState } from '@/components/admin/empty-state';
import { load } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { Monogram } from '@/components/admin/shell/monogram';
import { getStaffProfile } from '@/lib/engine/access/staff-sessions';
import { currentTranslator } from '@/lib/web/call';
import { AdminLink } from './admin-link';

/** Shows a store's staff the way from the mall's hostname to their own. */
export async function MallHome(): Promise<ReactNode> {
  const { stores } = await load(getStaffProfile, {});
  const t = await currentTranslator();
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader title={t('admin.stores.yours')} description={t('admin.stores.yoursIntro')} />
      <Card flush>
        {stores.length === 0 && (
          <EmptyState icon={Store} title={t('admin.stores.noneYoursTitle')} body={t('admin.stores.noneYoursBody')} />
        )}
        <ul className="divide-y divide-line">
          {stores.map((store) => (
            <li key={store.slug} className="flex items-center gap-3 px-4 py-3 sm:px-5">
              <Monogram name={store.name} />
              <div className="wrap-anywhere grow">
                <p className="font-medium">{store.name}</p>
                <p className="text-muted text-xs">{new URL(store.url).host}</p>
              </div>
              <AdminLink store={store} />
            </li>
          ))}
        </ul>
      </Card>
    </div>
  );
}
