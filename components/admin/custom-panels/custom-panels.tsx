import { Blocks } from 'lucide-react';
import type { CardDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { loadAll } from '@/components/admin/load';
import { editPath } from '@/components/admin/sections';
import { roleNames } from '@/components/admin/staff/role-choices';
import { panelPlaces } from '@/lib/engine/access/panels/schema';
import { STORE_ADMINISTRATOR } from '@/lib/engine/access/schema';
import {
  createCustomPanel,
  deleteCustomPanel,
  getCustomPanel,
  listCustomPanels,
  listPanelRoles,
  type PanelView,
  updateCustomPanel,
} from '@/lib/engine/integrations/panels/manage-panels';
import { audienceOf } from '@/lib/engine/integrations/panels/tokens';
import { found } from '@/lib/platform/operations/problem';
import { asStaff } from '@/lib/web/call';

export const customPanelList: ListDescription<PanelView> = {
  name: 'custom-panels',
  icon: Blocks,
  operation: listCustomPanels,
  opens: getCustomPanel,
  keyOf: ({ id }) => id,
  nameOf: ({ name }) => name,
  href: ({ id }) => editPath('custom-panels', id),
  intro: ({ t }) => t('admin.custom-panels.intro'),
  links: [
    {
      label: 'admin.custom-panels.add',
      href: '/admin/custom-panels/new',
      isOffered: ({ may }) => may(createCustomPanel),
    },
  ],
  stacks: true,
  columns: [
    {
      label: 'admin.fields.name',
      cell: ({ name, url }) => (
        <span className="wrap-anywhere">
          {name}
          <span className="line-clamp-1 font-normal text-muted text-xs">{url}</span>
        </span>
      ),
    },
    { label: 'admin.custom-panels.place', cell: ({ place }, { t }) => t(`admin.custom-panels.places.${place}`) },
    { label: 'admin.roles.title', cell: ({ roles }) => roleNames(roles) },
  ],
};

type Field = InputOf<typeof createCustomPanel> | 'keys' | 'issuer' | 'audience';

const verifyingCard = (storeUrl: string, { url }: PanelView): CardDescription<Field> => ({
  title: 'admin.custom-panels.verifying',
  description: 'admin.custom-panels.verifyingIntro',
  fields: [
    { name: 'keys', kind: 'copyable', label: 'admin.custom-panels.keys', value: `${storeUrl}/api/v1/panel-keys` },
    { name: 'issuer', kind: 'copyable', label: 'admin.custom-panels.issuer', value: storeUrl, half: true },
    { name: 'audience', kind: 'copyable', label: 'admin.custom-panels.audience', value: audienceOf(url), half: true },
  ],
});

export const customPanelForm: FormDescription<PanelView, Field> = {
  name: 'custom-panels',
  create: {
    operation: createCustomPanel,
    title: 'admin.custom-panels.add',
    submit: 'admin.form.save',
    done: 'admin.custom-panels.added',
    next: (result) => editPath('custom-panels', (result as PanelView).id),
  },
  edit: {
    load: (id) => asStaff(getCustomPanel, { id }),
    identify: (id) => ({ id }),
    operations: [updateCustomPanel],
    nameOf: ({ name }) => name,
    remove: { operation: deleteCustomPanel, warning: 'admin.custom-panels.deleteWarning' },
  },
  cards: async ({ t, store }, panel) => [
    {
      title: 'admin.form.details',
      fields: [
        {
          name: 'name',
          label: 'admin.fields.name',
          hint: 'admin.custom-panels.nameHint',
          value: panel?.name,
          half: true,
        },
        {
          name: 'place',
          kind: 'select',
          label: 'admin.custom-panels.place',
          choices: panelPlaces.map((value) => ({ value, label: t(`admin.custom-panels.places.${value}`) })),
          value: panel?.place ?? 'sidebar',
          half: true,
        },
        { name: 'url', label: 'admin.webhooks.url', hint: 'admin.custom-panels.urlHint', value: panel?.url },
        {
          name: 'roles',
          kind: 'checkboxes',
          label: 'admin.custom-panels.offeredTo',
          hint: 'admin.custom-panels.rolesHint',
          choices: (await loadAll(listPanelRoles)).map(({ code, name }) => ({ value: code, label: name })),
          checked: panel?.roles.map(({ code }) => code) ?? [STORE_ADMINISTRATOR],
        },
      ],
    },
    ...(panel ? [verifyingCard(found(store).url, panel)] : []),
  ],
};
