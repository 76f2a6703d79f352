import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { loginView } from '@/lib/engine/access/login-tokens';
import { openLogin } from '@/lib/engine/access/logins';
import { replacePassword, requireOwnPassword } from '@/lib/engine/access/own-password';
import { hashPassword } from '@/lib/engine/access/passwords';
import { editedValues } from '@/lib/engine/fields/judge';
import { ruleIssues } from '@/lib/engine/fields/rules';
import { type CustomValues, customChanges } from '@/lib/engine/fields/values';
import { sendMail, storeSource } from '@/lib/engine/mail/send-mail';
import { UNIQUE_VIOLATION, unlessRefused } from '@/lib/platform/db/errors';
import type { Db } from '@/lib/platform/db/handles';
import { signedIn } from '@/lib/platform/operations/access';
import type { Store, StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { givenPassword, newPassword, publicEmail } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem, refuseIssues } from '@/lib/platform/operations/problem';
import { customerRealm, noteVisit } from './customer-realm';
import type { CustomerView } from './customer-view';
import { customerName, customerView, toCustomerView } from './customer-view';
import { customerIdentities, customerLinks, customers } from './schema';

const newAccount = customerName.extend({
  email: publicEmail,
  password: newPassword,
  customFields: customChanges.optional(),
});

type NewAccount = z.output<typeof newAccount>;

/** Holds a registration against the store's rules, and answers with its custom fields. */
export function checkRegistration(store: Store, { customFields, ...texts }: Partial<NewAccount>): CustomValues {
  const edit = { owner: 'customer', by: 'shopper', given: customFields, isWhole: true } as const;
  return editedValues(store, edit, ruleIssues(store, 'customer', texts));
}

/** A rule names the password `password`, and an operation that takes two names the new one otherwise. */
export function requirePasswordRule(store: Store, password: string, field = 'password'): void {
  refuseIssues(ruleIssues(store, 'customer', { password }).map((issue) => ({ ...issue, field })));
}

export async function openAccount(
  { db, store, language, now }: StoreContext,
  { password, ...details }: Omit<NewAccount, 'customFields' | 'password'> & { password: string | null },
  customFields: CustomValues = {},
): Promise<CustomerView> {
  const passwordHash = password && (await hashPassword(password));
  const [customer] = await db
    .insert(customers)
    .values({ ...details, customFields, language, passwordHash, createdAt: now })
    .onConflictDoNothing()
    .returning();
  if (!customer) throw new Problem('email_taken', { field: 'email' });
  await noteVisit(db, customer.id);
  await sendMail(db, storeSource(store, language), 'welcome', [
    { to: details.email, variables: { customer: details } },
  ]);
  return toCustomerView(store, customer);
}

export const registerCustomer = defineOperation({
  name: 'registerCustomer',
  summary: 'Open a customer account',
  route: 'POST /customers',
  status: 201,
  access: 'public',
  rateLimited: true,
  input: newAccount,
  output: customerView,
  run: (context, { customFields, ...details }) =>
    openAccount(context, details, checkRegistration(context.store, { ...details, customFields })),
});

export const getMe = defineOperation({
  name: 'getMe',
  summary: 'Read the signed-in customer',
  route: 'GET /me',
  access: 'customer',
  input: z.object({}),
  output: customerView,
  async run({ db, actor, store }) {
    const [customer] = await db
      .select()
      .from(customers)
      .where(eq(customers.id, signedIn(actor, 'customer').id));
    return toCustomerView(store, found(customer));
  },
});

export async function lockCustomer(db: Db, id: string): Promise<typeof customers.$inferSelect> {
  return found((await db.select().from(customers).where(eq(customers.id, id)).for('no key update'))[0]);
}

export const updateMe = defineOperation({
  name: 'updateMe',
  summary: "Change one's own name and custom fields or, with the password, email",
  route: 'PATCH /me',
  access: 'account-owner',
  rateLimited: true,
  input: customerName
    .extend({ email: publicEmail, password: z.string().max(200), customFields: customChanges })
    .partial(),
  output: customerView,
  async run(context, { firstName, lastName, email: newEmail, password, customFields: given }) {
    const { db, actor, store } = context;
    const { id, email: oldEmail } = signedIn(actor, 'customer');
    const email = newEmail ?? oldEmail;
    if (email !== oldEmail) {
      if (!password) throw invalidField('password', 'passwordForEmail');
      await requireOwnPassword(customerRealm, context, oldEmail, password);
      // A link that went to the old address must not open the account any more.
      await db.delete(customerLinks).where(eq(customerLinks.accountId, id));
      // Nor may a provider that vouched for it: the new address may be someone else's.
      await db.delete(customerIdentities).where(eq(customerIdentities.accountId, id));
    }
    const before = await lockCustomer(db, id);
    const customFields = editedValues(
      store,
      { owner: 'customer', by: 'shopper', given, before: before.customFields },
      ruleIssues(store, 'customer', { firstName, lastName, email }, { before }),
    );
    const save = (attempt: Db): Promise<unknown> =>
      attempt.update(customers).set({ firstName, lastName, email, customFields }).where(eq(customers.id, id));
    if (!(await unlessRefused(db, UNIQUE_VIOLATION, save)))
      throw new Problem('taken', { field: 'email', values: { value: email } });
    return getMe.run(context, {});
  },
});

export const changeMyPassword = defineOperation({
  name: 'changeMyPassword',
  summary: "Change one's own password. Every login ends, and a new one is given.",
  route: 'POST /me/password',
  access: 'account-owner',
  rateLimited: true,
  input: z.object({ password: givenPassword, newPassword }),
  output: loginView,
  async run(context, { password, newPassword }) {
    const { id, email } = signedIn(context.actor, 'customer');
    requirePasswordRule(context.store, newPassword, 'newPassword');
    await requireOwnPassword(customerRealm, context, email, password);
    await replacePassword(customerRealm, context.db, id, newPassword);
    return openLogin(customerRealm, context, id);
  },
});
