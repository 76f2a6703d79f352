import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { loginView, newLogin } from '@/lib/engine/access/login-tokens';
import { hashPassword, passwordMatches } from '@/lib/engine/access/passwords';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { credentials, newPassword, publicEmail } from '@/lib/platform/operations/fields';
import { found, Problem } from '@/lib/platform/operations/problem';
import { customerName, customerView, toCustomerView } from './customer-view';
import { customerLogins, customers } from './schema';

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
    return toCustomerView(customer);
  },
});

export const signInCustomer = defineOperation({
  name: 'signInCustomer',
  summary: 'Sign in as a customer',
  route: 'POST /sessions',
  status: 201,
  access: 'public',
  rateLimited: true,
  input: credentials,
  output: loginView,
  async run({ db, now }, { email, password }) {
    const [customer] = await db.select().from(customers).where(eq(customers.email, email));
    if (!(await passwordMatches(customer?.passwordHash, password)) || !customer) {
      throw new Problem('invalid_credentials');
    }
    const login = newLogin('customer', now);
    await db.insert(customerLogins).values({ customerId: customer.id, ...login.row });
    return login.view;
  },
});

export const signOutCustomer = defineOperation({
  name: 'signOutCustomer',
  summary: 'End this customer login',
  route: 'DELETE /sessions/current',
  access: 'customer',
  input: z.object({}),
  output: z.object({}),
  async run({ db, actor }) {
    await db.delete(customerLogins).where(eq(customerLogins.id, signedIn(actor, 'customer').loginId));
    return {};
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
