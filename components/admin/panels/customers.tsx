import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import type { z } from 'zod';
import { customCards, rulesOf } from '@/components/admin/custom-fields/described';
import { AddressesCard, CustomerActions } from '@/components/admin/customers/customer-parts';
import { ExportButtons } from '@/components/admin/export/export-buttons';
import type { FieldDescription, FormDescription, InputOf } from '@/components/admin/form/description';
import { ApplicationsCard } from '@/components/admin/groups/application-list';
import { groupChoices, mayRegroup } from '@/components/admin/groups/group-choices';
import type { ListDescription, SortOf } from '@/components/admin/list/description';
import { fullName } from '@/components/admin/orders/full-name';
import { OrdersCard } from '@/components/admin/orders/orders-card';
import { editPath } from '@/components/admin/sections';
import { CustomerTagsCard } from '@/components/admin/segments/tags/customer-tags-card';
import type { View } from '@/components/admin/view';
import type { CustomerView } from '@/lib/engine/customers/customer-view';
import {
  getCustomer,
  listCustomers,
  type ManagedCustomer,
  updateCustomer,
} from '@/lib/engine/customers/manage-customers';
import { asStaff } from '@/lib/web/call';

export const customerList: ListDescription<ManagedCustomer, SortOf<typeof listCustomers>> = {
  name: 'customers',
  icon: Users,
  operation: listCustomers,
  keyOf: ({ id }) => id,
  nameOf: fullName,
  opens: getCustomer,
  href: ({ id }) => editPath('customers', id),
  intro: ({ t, store }) => (store?.sharesCustomers ? t('admin.customers.shared') : undefined),
  filters: [
    { name: 'groupId', label: 'admin.customers.group', all: 'admin.customers.anyGroup', choices: groupChoices },
  ],
  defaultSort: ['createdAt', 'desc'],
  actions: (query) => <ExportButtons kind="customers" query={query} />,
  columns: [
    { label: 'admin.fields.name', sort: ['name', 'asc'], cell: nameCell },
    {
      label: 'admin.fields.email',
      sort: ['email', 'asc'],
      secondary: true,
      cell: ({ email }) => <span className="wrap-anywhere">{email}</span>,
    },
    { label: 'admin.customers.group', secondary: true, cell: ({ group }) => group },
    {
      label: 'admin.customers.since',
      sort: ['createdAt', 'desc'],
      secondary: true,
      cell: ({ createdAt }, { date }) => date(createdAt),
    },
  ],
};

function nameCell(customer: CustomerView): ReactNode {
  return (
    <span className="wrap-anywhere">
      {fullName(customer)}
      <span className="block font-normal text-muted text-xs md:hidden">{customer.email}</span>
    </span>
  );
}

export const customerForm: FormDescription<
  z.output<typeof getCustomer.output>,
  InputOf<typeof updateCustomer> | keyof CustomerView
> = {
  name: 'customers',
  edit: {
    load: (id) => asStaff(getCustomer, { id }),
    identify: (id) => ({ id }),
    operations: [updateCustomer],
    nameOf: fullName,
    actions: (customer) => <CustomerActions customer={customer} />,
    related: ({ id, addresses }) => (
      <>
        <ApplicationsCard filter={{ customerId: id }} />
        <AddressesCard customerId={id} addresses={addresses} />
        <OrdersCard title="admin.customers.orders" empty="admin.customers.noOrders" customerId={id} />
        <CustomerTagsCard customerId={id} />
      </>
    ),
  },
  cards: async (view, customer) => [
    {
      title: 'admin.form.details',
      fields: [
        {
          name: 'firstName',
          label: 'admin.customers.firstName',
          value: customer?.firstName,
          rule: rulesOf(view, 'customer').firstName,
          half: true,
        },
        {
          name: 'lastName',
          label: 'admin.customers.lastName',
          value: customer?.lastName,
          rule: rulesOf(view, 'customer').lastName,
          half: true,
        },
        {
          name: 'email',
          kind: 'fixed',
          label: 'admin.fields.email',
          hint: 'admin.customers.emailHint',
          value: customer?.email,
          half: true,
        },
        {
          name: 'createdAt',
          kind: 'fixed',
          label: 'admin.customers.since',
          value: customer && view.date(customer.createdAt),
          half: true,
        },
        ...(await groupField(view, customer?.groupId)),
      ],
    },
    ...(await customCards('customer', customer?.customFields)),
  ],
};

async function groupField(view: View, value: string | null | undefined): Promise<FieldDescription<'groupId'>[]> {
  const groups = await groupChoices(view);
  const choices = [{ value: '', label: view.t('admin.stores.none') }, ...groups];
  if (groups.length === 0) return [];
  const field = { name: 'groupId', label: 'admin.customers.group', half: true } as const;
  if (mayRegroup(view)) return [{ ...field, kind: 'select', choices, value, blank: 'null' }];
  const chosen = choices.find((choice) => choice.value === (value ?? ''));
  return [{ ...field, kind: 'fixed', hint: 'admin.customers.groupLocked', value: chosen?.label }];
}
