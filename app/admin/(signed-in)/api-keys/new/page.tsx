import type { ReactNode } from 'react';
import { NewKeyForm } from '@/components/admin/api/new-key-form';
import { loadAll, requireAdmission } from '@/components/admin/load';
import { PageHeader } from '@/components/admin/page-header';
import { roleSummary } from '@/components/admin/staff/role-choices';
import { currentView } from '@/components/admin/view';
import { createApiKey, listApiKeyRoles } from '@/lib/engine/access/api-keys/manage-keys';
import { API_PATH } from '@/lib/web/api/addresses';

export default async function NewApiKeyPage(): Promise<ReactNode> {
  await requireAdmission(createApiKey);
  const view = await currentView();
  const { t, store } = view;
  const roles = (await loadAll(listApiKeyRoles))
    .filter(({ mayGive }) => mayGive)
    .map((role) => ({ value: role.code, label: role.name, opens: roleSummary(role, view) }));
  return (
    <div className="mx-auto max-w-3xl">
      <PageHeader
        title={t('admin.api-keys.add')}
        back={{ href: '/admin/api-keys', label: t('admin.api-keys.title') }}
      />
      <NewKeyForm roles={roles} apiUrl={`${store?.url}${API_PATH}`} />
    </div>
  );
}
