import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { hashPassword } from '@/lib/engine/access/passwords';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { newPassword, publicEmail } from '@/lib/platform/operations/fields';
import { found, Problem } from '@/lib/platform/operations/problem';
import { noteVisit } from './customer-realm';
import { customerName, customerView, toCustomerView } from './customer-view';
import { customers } from './schema';

export const registerCustomer = defineOperation({
  name: 'registerCustomer',
  summary: 'Open a customer account',
  route: 'POST /customers',
  status: 201,
  access: 'public',
  rateLimited: true,
  input: customerName.extend({ email: publicEmail, password: newPassword }),
  output: customerView,
  async run({ db, now }, { password, ...details }) {
    const [customer] = await db
      .insert(customers)
      .values({ ...details, passwordHash: await hashPassword(password), createdAt: now })
      .onConflictDoNothing()
      .returning();
    if (!customer) throw new Problem('email_taken', { field: 'email' });
    await noteVisit(db, customer.id);
    return toCustomerView(customer);
  },
});

export const getMe = defineOperation({
  name: 'getMe',
  summary: 'Read the signed-in customer',
  route: 'GET /me',
  access: 'customer',
  input: z.object({}),
  output: customerView,
  async run({ db, actor }) {
    const [customer] = await db
      .select()
      .from(customers)
      .where(eq(customers.id, signedIn(actor, 'customer').id));
    return toCustomerView(found(customer));
  },
});
