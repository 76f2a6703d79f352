import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import { TaskButton } from '@/components/admin/form/tasks';
import type { ListDescription } from '@/components/admin/list/description';
import type { Panel } from '@/components/admin/panels/panel';
import type { View } from '@/components/admin/view';
import { type ApiKeyView, createApiKey, listApiKeys, revokeApiKey } from '@/lib/engine/access/api-keys/manage-keys';
import { getAllowedOrigins, type OriginList, setAllowedOrigins } from '@/lib/engine/tenancy/origins/allowed-origins';
import { REFERENCE_PATH } from '@/lib/web/api/addresses';
import { asStaff } from '@/lib/web/call';

const keyList: ListDescription<ApiKeyView> = {
  name: 'api-keys',
  icon: KeyRound,
  operation: listApiKeys,
  keyOf: ({ id }) => id,
  nameOf: ({ name }) => name,
  intro: ({ t }) => t('admin.api-keys.intro'),
  links: [
    { label: 'admin.api-keys.reference', href: REFERENCE_PATH, isOffered: () => true },
    { label: 'admin.api-keys.add', href: '/admin/api-keys/new', isOffered: ({ may }) => may(createApiKey) },
  ],
  stacks: true,
  columns: [
    { label: 'admin.api-keys.key', cell: (key) => <KeyName {...key} /> },
    { label: 'admin.api-keys.role', cell: ({ role }) => role.name },
    {
      label: 'admin.api-keys.made',
      secondary: true,
      cell: ({ createdAt, createdBy }, { date }) => (
        <>
          {date(createdAt)}
          <span className="wrap-anywhere block text-muted text-xs">{createdBy}</span>
        </>
      ),
    },
    { label: 'admin.api-keys.lastUse', cell: lastUse },
    { label: 'admin.api-keys.access', cell: revokeButton },
  ],
};

function KeyName({ name, hint }: ApiKeyView): ReactNode {
  return (
    <>
      <span className="wrap-anywhere block font-medium">{name}</span>
      <code className="text-muted text-xs">{hint}</code>
    </>
  );
}

function lastUse({ lastUsedAt }: ApiKeyView, { t, dateTime }: View): ReactNode {
  if (!lastUsedAt) return <span className="text-muted">{t('admin.api-keys.neverUsed')}</span>;
  return (
    <>
      <span className="md:hidden">{t('admin.api-keys.lastUse')}: </span>
      {dateTime(lastUsedAt)}
    </>
  );
}

function revokeButton({ id, name }: ApiKeyView, { t }: View): ReactNode {
  return (
    <div className="max-md:mt-2">
      <TaskButton
        operation={revokeApiKey}
        input={{ id }}
        label="admin.api-keys.revoke"
        question={{ title: t('admin.api-keys.revokeTitle', { name }), body: t('admin.api-keys.revokeBody') }}
        done="admin.api-keys.revoked"
      />
    </div>
  );
}

const originsForm: FormDescription<OriginList, InputOf<typeof setAllowedOrigins>> = {
  name: 'allowed-origins',
  intro: ({ t }) => t('admin.allowed-origins.intro'),
  edit: { load: () => asStaff(getAllowedOrigins, {}), identify: () => ({}), operations: [setAllowedOrigins] },
  cards: (_view, list) => [
    {
      title: 'admin.allowed-origins.sites',
      description: 'admin.allowed-origins.sitesIntro',
      fields: [
        {
          name: 'origins',
          kind: 'lines',
          lines: list?.origins ?? [],
          label: 'admin.allowed-origins.origins',
          hint: 'admin.allowed-origins.originsHint',
        },
      ],
    },
  ],
};

export const apiPanels: Panel[] = [{ list: keyList }, { form: originsForm }];
