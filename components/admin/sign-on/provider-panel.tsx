import { LogIn } from 'lucide-react';
import { Badge } from '@/components/admin/badge';
import type { CardDescription, FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import { TaskButton } from '@/components/admin/form/tasks';
import type { ListDescription } from '@/components/admin/list/description';
import { storeChoices } from '@/components/admin/mall/store-choices';
import { editPath } from '@/components/admin/sections';
import type { View } from '@/components/admin/view';
import { checkIdentityProvider } from '@/lib/engine/access/providers/check-provider';
import { redirectAddress } from '@/lib/engine/access/providers/connection';
import {
  createIdentityProvider,
  deleteIdentityProvider,
  providerDefaults,
  updateIdentityProvider,
} from '@/lib/engine/access/providers/edit-providers';
import {
  getIdentityProvider,
  listIdentityProviders,
  type ProviderSummary,
  type ProviderView,
} from '@/lib/engine/access/providers/read-providers';
import { audiences, reaches } from '@/lib/engine/access/providers/schema';
import { asStaff } from '@/lib/web/call';
import { RulesCard } from './rules-card';

const NAMED_STORES = 3;

function whereOffered({ offeredAt, stores }: ProviderSummary, { t }: View): string {
  if (offeredAt === 'everywhere') return t('admin.single-sign-on.reaches.everywhere');
  if (stores.length > NAMED_STORES) return t('admin.single-sign-on.storeCount', { count: stores.length });
  return stores.map(({ name }) => name).join(', ');
}

export const providerList: ListDescription<ProviderSummary> = {
  name: 'single-sign-on',
  icon: LogIn,
  operation: listIdentityProviders,
  keyOf: ({ id }) => id,
  nameOf: ({ name }) => name,
  href: ({ id }) => editPath('single-sign-on', id),
  intro: ({ t }) => t('admin.single-sign-on.intro'),
  links: [
    {
      label: 'admin.single-sign-on.add',
      href: '/admin/single-sign-on/new',
      isOffered: ({ may }) => may(createIdentityProvider),
    },
  ],
  stacks: true,
  columns: [
    {
      label: 'admin.single-sign-on.provider',
      cell: ({ name, issuer }) => (
        <span className="wrap-anywhere">
          {name}
          <span className="line-clamp-1 font-normal text-muted text-xs">{issuer}</span>
        </span>
      ),
    },
    {
      label: 'admin.single-sign-on.audience',
      cell: ({ audience }, { t }) => t(`admin.single-sign-on.audiences.${audience}`),
    },
    { label: 'admin.single-sign-on.offeredAt', cell: whereOffered },
    {
      label: 'admin.fields.status',
      cell: ({ isEnabled }, { t }) => (
        <Badge tone={isEnabled ? 'success' : 'neutral'}>
          {t(isEnabled ? 'admin.single-sign-on.on' : 'admin.single-sign-on.off')}
        </Badge>
      ),
    },
  ],
};

type Name = InputOf<typeof createIdentityProvider> | 'redirectAddress';

async function offerCard({ t }: View, provider?: ProviderView): Promise<CardDescription<Name>> {
  const audienceChoices = audiences.map((value) => ({ value, label: t(`admin.single-sign-on.audiences.${value}`) }));
  const audience = { name: 'audience', label: 'admin.single-sign-on.audience', half: true } as const;
  return {
    title: 'admin.form.details',
    fields: [
      {
        name: 'name',
        label: 'admin.single-sign-on.name',
        hint: 'admin.single-sign-on.nameHint',
        value: provider?.name,
        half: true,
      },
      provider
        ? { ...audience, kind: 'fixed', value: t(`admin.single-sign-on.audiences.${provider.audience}`) }
        : { ...audience, kind: 'select', choices: audienceChoices, value: 'staff' },
      {
        name: 'offeredAt',
        kind: 'select',
        choices: reaches.map((value) => ({ value, label: t(`admin.single-sign-on.reaches.${value}`) })),
        label: 'admin.single-sign-on.offeredAt',
        value: provider?.offeredAt ?? providerDefaults.offeredAt,
        half: true,
      },
      {
        name: 'stores',
        kind: 'picks',
        choices: await storeChoices(),
        chosen: provider?.stores.map(({ slug }) => slug) ?? [],
        label: 'admin.stores.title',
        when: { field: 'offeredAt', is: 'chosen' },
      },
      {
        name: 'isEnabled',
        kind: 'checkbox',
        isChecked: provider?.isEnabled ?? true,
        label: 'admin.single-sign-on.isEnabled',
      },
    ],
  };
}

const connectionCard = (provider?: ProviderView): CardDescription<Name> => ({
  title: 'admin.single-sign-on.connection',
  description: 'admin.single-sign-on.connectionIntro',
  fields: [
    {
      name: 'redirectAddress',
      kind: 'copyable',
      label: 'admin.single-sign-on.redirectAddress',
      hint: 'admin.single-sign-on.redirectHint',
      value: redirectAddress(),
    },
    {
      name: 'issuer',
      label: 'admin.single-sign-on.issuer',
      hint: 'admin.single-sign-on.issuerHint',
      value: provider?.issuer,
    },
    { name: 'clientId', label: 'admin.single-sign-on.clientId', value: provider?.clientId, half: true },
    {
      name: 'clientSecret',
      kind: 'password',
      label: 'admin.single-sign-on.clientSecret',
      hint: provider && 'admin.single-sign-on.secretKept',
      blank: 'omit',
      half: true,
    },
  ],
});

function claimsCard(provider?: ProviderView): CardDescription<Name> {
  const { scopes, roleClaim, trustsEmails, admitsSuperUsers } = provider ?? providerDefaults;
  const forStaff = (field: FieldDescription<Name>): FieldDescription<Name>[] => {
    if (!provider) return [{ ...field, when: { field: 'audience', is: 'staff' } }];
    return provider.audience === 'staff' ? [field] : [];
  };
  return {
    title: 'admin.single-sign-on.claims',
    fields: [
      {
        name: 'scopes',
        label: 'admin.single-sign-on.scopes',
        hint: 'admin.single-sign-on.scopesHint',
        value: scopes,
        half: true,
      },
      ...forStaff({
        name: 'roleClaim',
        label: 'admin.single-sign-on.roleClaim',
        hint: 'admin.single-sign-on.roleClaimHint',
        value: roleClaim,
        half: true,
      }),
      {
        name: 'trustsEmails',
        kind: 'checkbox',
        isChecked: trustsEmails,
        label: 'admin.single-sign-on.trustsEmails',
        hint: 'admin.single-sign-on.trustsEmailsHint',
      },
      ...forStaff({
        name: 'admitsSuperUsers',
        kind: 'checkbox',
        isChecked: admitsSuperUsers,
        label: 'admin.single-sign-on.admitsSuperUsers',
        hint: 'admin.single-sign-on.admitsSuperUsersHint',
      }),
    ],
  };
}

export const providerForm: FormDescription<ProviderView, Name> = {
  name: 'single-sign-on',
  create: {
    operation: createIdentityProvider,
    title: 'admin.single-sign-on.add',
    submit: 'admin.form.save',
    done: 'admin.single-sign-on.added',
    next: (provider) => editPath('single-sign-on', Object(provider).id),
  },
  edit: {
    load: (id) => asStaff(getIdentityProvider, { id }),
    identify: (id) => ({ id }),
    operations: [updateIdentityProvider],
    nameOf: ({ name }) => name,
    remove: { operation: deleteIdentityProvider, warning: 'admin.single-sign-on.deleteWarning' },
    actions: ({ id }) => (
      <TaskButton
        operation={checkIdentityProvider}
        input={{ id }}
        label="admin.single-sign-on.check"
        done="admin.single-sign-on.checked"
      />
    ),
    related: (provider) => provider.audience === 'staff' && <RulesCard provider={provider} />,
  },
  cards: async (view, provider) => [await offerCard(view, provider), connectionCard(provider), claimsCard(provider)],
};
