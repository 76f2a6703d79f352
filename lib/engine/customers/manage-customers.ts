import type { SQL } from 'drizzle-orm';
import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { mailPasswordLinks } from '@/lib/engine/access/password-links';
import { editedValues } from '@/lib/engine/fields/judge';
import { ruleIssues } from '@/lib/engine/fields/rules';
import { customChanges } from '@/lib/engine/fields/values';
import { isAnyOf } from '@/lib/platform/db/columns';
import { searchForPage } from '@/lib/platform/db/search-for-page';
import { defineOperation, type Store, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found, Problem } from '@/lib/platform/operations/problem';
import { lockCustomer } from './account';
import { readAddressBook, savedAddress, toSavedAddress } from './address-book';
import { customerFilter, matchesCustomerFilter } from './customer-filter';
import { customerRealm, customerSender } from './customer-realm';
import { customerName, customerView, toCustomerView } from './customer-view';
import { customerAddresses, customerGroups, customers } from './schema';
import { requireRightToRegroup } from './shared-groups';
import { countCustomers } from './tallies/count-customers';

const sortColumns = {
  createdAt: customers.createdAt,
  email: customers.email,
  name: sql`lower(${customers.lastName} || ' ' || ${customers.firstName})`,
};

const managedCustomer = customerView.extend({
  groupId: id.nullable(),
  group: z.string().nullable().describe('Its name'),
});

export type ManagedCustomer = z.output<typeof managedCustomer>;

const managedColumns = {
  customer: customers,
  group: sql<string | null>`(select name from customer_groups where id = customers.group_id)`,
};

function toManagedCustomer(
  store: Store,
  {
    customer,
    group,
  }: {
    customer: typeof customers.$inferSelect;
    group: string | null;
  },
): ManagedCustomer {
  return { ...toCustomerView(store, customer, 'staff'), groupId: customer.groupId, group };
}

export async function readCustomer({ db, store }: StoreContext, { id }: { id: string }): Promise<ManagedCustomer> {
  return toManagedCustomer(
    store,
    found((await db.select(managedColumns).from(customers).where(eq(customers.id, id)))[0]),
  );
}

export const listCustomers = defineOperation({
  name: 'listCustomers',
  summary: "List the customers of this store's pool",
  route: 'GET /admin/customers',
  access: { panel: 'customers', right: 'read' },
  input: listInput.extend({
    sort: z.enum(['createdAt', 'email', 'name']).default('createdAt'),
    ...customerFilter.shape,
  }),
  output: pageOf(managedCustomer),
  async run({ db, store }, { q, groupId, sort, direction = sort === 'createdAt' ? 'desc' : 'asc', ...paging }) {
    const where = matchesCustomerFilter({ q, groupId });
    const [key, limit, offset] = [sortColumns[sort], paging.limit, offsetOf(paging)];
    const matching = (where: SQL | undefined) =>
      db.select(managedColumns).from(customers).where(where).orderBy(inDirection(key, direction), customers.id);
    const searched =
      q &&
      (await searchForPage(db, customers, {
        where,
        orderBy: [
          [key, direction],
          [customers.id, 'asc'],
        ],
        limit,
        offset,
      }));
    const [rows, total] = searched
      ? [await matching(isAnyOf(customers.id, searched.ids)), searched.total]
      : await Promise.all([
          matching(where).limit(limit).offset(offset),
          where ? db.$count(customers, where) : countCustomers(db),
        ]);
    return toPage(
      rows.map((row) => toManagedCustomer(store, row)),
      total,
      paging,
    );
  },
});

export const getCustomer = defineOperation({
  name: 'getCustomer',
  summary: 'Read a customer, with their address book',
  route: 'GET /admin/customers/{id}',
  access: { panel: 'customers', right: 'read' },
  input: z.object({ id }),
  output: managedCustomer.extend({ addresses: z.array(savedAddress) }),
  run: async (context, { id }) => ({
    ...(await readCustomer(context, { id })),
    addresses: await readAddressBook(context, id, 'staff'),
  }),
});

// Email, password and addresses are left out: in a shared pool, each would reach the account at a sibling store.
export const updateCustomer = defineOperation({
  name: 'updateCustomer',
  summary: "Correct a customer's name, or change their group or custom fields",
  route: 'PATCH /admin/customers/{id}',
  access: { panel: 'customers', right: 'edit' },
  input: customerName.partial().extend({ id, groupId: id.nullish(), customFields: customChanges.optional() }),
  output: managedCustomer,
  before: readCustomer,
  async run(context, { id, firstName, lastName, groupId, customFields: given }) {
    const { db, store } = context;
    const before = await lockCustomer(db, id);
    const customFields = editedValues(
      store,
      { owner: 'customer', by: 'staff', given, before: before.customFields },
      ruleIssues(store, 'customer', { firstName, lastName }, { before }),
    );
    const changesGroup = groupId !== undefined && groupId !== before.groupId;
    if (changesGroup) requireRightToRegroup(context);
    if (groupId && (await db.$count(customerGroups, eq(customerGroups.id, groupId))) === 0) {
      throw new Problem('not_found', { field: 'groupId' });
    }
    await db
      .update(customers)
      .set({ firstName, lastName, customFields, groupId: changesGroup ? groupId : undefined })
      .where(eq(customers.id, id));
    return readCustomer(context, { id });
  },
});

export const updateAddressFields = defineOperation({
  name: 'updateAddressFields',
  summary: "Change the custom fields of an address in a customer's book",
  route: 'PATCH /admin/customers/{id}/addresses/{addressId}',
  access: { panel: 'customers', right: 'edit' },
  input: z.object({ id, addressId: id, customFields: customChanges }),
  output: savedAddress,
  before: async (context, { id, addressId }) =>
    found((await readAddressBook(context, id, 'staff')).find((address) => address.id === addressId)),
  async run({ db, store }, { id, addressId, customFields: given }) {
    const isNamed = and(eq(customerAddresses.id, addressId), eq(customerAddresses.customerId, id));
    const row = found((await db.select().from(customerAddresses).where(isNamed).for('update'))[0]);
    const customFields = editedValues(store, { owner: 'address', by: 'staff', given, before: row.customFields });
    await db.update(customerAddresses).set({ customFields }).where(isNamed);
    return toSavedAddress(store, { ...row, customFields }, 'staff');
  },
});

export const sendCustomerReset = defineOperation({
  name: 'sendCustomerReset',
  summary: 'Mail a customer a link that sets a new password',
  route: 'POST /admin/customers/{id}/password-resets',
  access: { panel: 'customers', right: 'edit' },
  rateLimited: true,
  input: z.object({ id }),
  output: z.object({ email: z.string() }),
  async run(context, input) {
    const customer = await readCustomer(context, input);
    await mailPasswordLinks(customerRealm, context, customerSender(context.store), 'reset', [customer]);
    return { email: customer.email };
  },
});

export const clearCustomerTwoStep = defineOperation({
  name: 'clearCustomerTwoStep',
  summary: 'Turn off two-step sign-in for a customer who has lost their device',
  route: 'DELETE /admin/customers/{id}/two-step',
  access: 'super-user',
  input: z.object({ id }),
  output: managedCustomer,
  before: readCustomer,
  async run(context, { id }) {
    await context.db.update(customers).set({ totpSecret: null }).where(eq(customers.id, id));
    return readCustomer(context, { id });
  },
});
