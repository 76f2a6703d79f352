import { ListChecks } from 'lucide-react';
import type { FormDescription, InputOf } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
import { OrderLink } from '@/components/admin/list/order-link';
import { editPath } from '@/components/admin/sections';
import {
  createAttribute,
  deleteAttribute,
  getAttribute,
  listAttributes,
  orderAttributes,
  updateAttribute,
} from '@/lib/engine/catalog/specifications/attributes';
import { attributeTypes } from '@/lib/engine/catalog/specifications/schema';
import type { AttributeView } from '@/lib/engine/catalog/specifications/views';
import { asStaff } from '@/lib/web/call';

export const attributeList: ListDescription<AttributeView & { productCount: number }> = {
  name: 'attributes',
  icon: ListChecks,
  operation: listAttributes,
  keyOf: ({ code }) => code,
  nameOf: ({ name }) => name,
  opens: getAttribute,
  href: ({ code }) => editPath('attributes', code),
  intro: ({ t, store }) => t(store?.sharesProducts ? 'admin.attributes.sharedHelp' : 'admin.attributes.help'),
  actions: () => <OrderLink href="/admin/attributes/order" operation={orderAttributes} />,
  links: [
    { label: 'admin.attributes.add', href: '/admin/attributes/new', isOffered: ({ may }) => may(createAttribute) },
  ],
  columns: [
    { label: 'admin.fields.name', cell: ({ name }) => <span className="wrap-anywhere">{name}</span> },
    { label: 'admin.attributes.heading', secondary: true, cell: ({ heading }) => heading },
    {
      label: 'admin.attributes.type',
      cell: ({ type, unit }, { t }) => t(`admin.attributes.types.${type}`) + (unit && ` (${unit})`),
    },
    { label: 'admin.products.title', numeric: true, cell: ({ productCount }) => productCount },
  ],
};

export const attributeForm: FormDescription<AttributeView, InputOf<typeof createAttribute>> = {
  name: 'attributes',
  create: {
    operation: createAttribute,
    title: 'admin.attributes.add',
    submit: 'admin.form.save',
    done: 'admin.attributes.added',
    next: () => '/admin/attributes',
  },
  edit: {
    load: (code) => asStaff(getAttribute, { code }),
    identify: (code) => ({ code }),
    operations: [updateAttribute],
    nameOf: ({ name }) => name,
    remove: { operation: deleteAttribute, warning: 'admin.attributes.deleteWarning' },
  },
  cards: ({ t }, attribute) => [
    {
      title: 'admin.form.details',
      fields: [
        {
          name: 'name',
          label: 'admin.fields.name',
          hint: 'admin.attributes.nameHint',
          value: attribute?.name,
          half: true,
        },
        {
          name: 'heading',
          label: 'admin.attributes.heading',
          hint: 'admin.attributes.headingHint',
          value: attribute?.heading,
          half: true,
        },
        {
          name: 'type',
          kind: 'select',
          label: 'admin.attributes.type',
          hint: 'admin.attributes.typeHint',
          choices: attributeTypes.map((value) => ({ value, label: t(`admin.attributes.types.${value}`) })),
          value: attribute?.type,
          half: true,
        },
        {
          name: 'unit',
          label: 'admin.attributes.unit',
          hint: 'admin.attributes.unitHint',
          value: attribute?.unit,
          half: true,
          when: { field: 'type', is: 'number' },
        },
      ],
    },
  ],
};
