import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { contains } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { customerName, customerView, toCustomerView } from './customer-view';
import { customers } from './schema';

const sortColumns = {
  createdAt: customers.createdAt,
  email: customers.email,
  name: sql`lower(${customers.lastName} || ' ' || ${customers.firstName})`,
};

export const listCustomers = defineOperation({
  name: 'listCustomers',
  summary: "List the customers of this store's pool",
  route: 'GET /admin/customers',
  access: { panel: 'customers', right: 'read' },
  input: listInput.extend({ sort: z.enum(['createdAt', 'email', 'name']).default('createdAt') }),
  output: pageOf(customerView),
  async run({ db }, { q, sort, direction = sort === 'createdAt' ? 'desc' : 'asc', ...paging }) {
    const where = q
      ? contains(sql`concat_ws(' ', ${customers.firstName}, ${customers.lastName}, ${customers.email})`, q)
      : undefined;
    const [rows, total] = await Promise.all([
      db
        .select()
        .from(customers)
        .where(where)
        .orderBy(inDirection(sortColumns[sort], direction), customers.id)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(customers, where),
    ]);
    return toPage(rows.map(toCustomerView), total, paging);
  },
});

export const getCustomer = defineOperation({
  name: 'getCustomer',
  summary: 'Read a customer',
  route: 'GET /admin/customers/{id}',
  access: { panel: 'customers', right: 'read' },
  input: z.object({ id }),
  output: customerView,
  async run({ db }, { id }) {
    const [customer] = await db.select().from(customers).where(eq(customers.id, id));
    return toCustomerView(found(customer));
  },
});

// Email and password are left out: in a shared pool, either would hand staff an account at a sibling store.
export const updateCustomer = defineOperation({
  name: 'updateCustomer',
  summary: "Correct a customer's name",
  route: 'PATCH /admin/customers/{id}',
  access: { panel: 'customers', right: 'edit' },
  input: customerName.partial().extend({ id }),
  output: customerView,
  async run({ db }, { id, firstName, lastName }) {
    const [customer] = await db
      .update(customers)
      .set({ firstName: firstName ?? customers.firstName, lastName: lastName ?? customers.lastName })
      .where(eq(customers.id, id))
      .returning();
    return toCustomerView(found(customer));
  },
});
