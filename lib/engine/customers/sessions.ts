import { eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Newcomer } from '@/lib/engine/access/credential-check';
import { claimLogin, handOverClaim, handOverOffer, handOverTicket, offerLogin } from '@/lib/engine/access/hand-over';
import { type LoginView, loginView } from '@/lib/engine/access/login-tokens';
import { endLogin, openLogin, provenAccount, signInInput } from '@/lib/engine/access/logins';
import type { Account } from '@/lib/engine/access/realm';
import { onlyRow } from '@/lib/platform/db/columns';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { publicEmail } from '@/lib/platform/operations/fields';
import { openAccount } from './account';
import { customerRealm, noteVisit } from './customer-realm';
import { customerSignedIn } from './events';
import { assistedLogins, customers } from './schema';

/** For a customer who has just shown who they are. */
export async function welcomeBack(context: StoreContext, customerId: string): Promise<LoginView> {
  await noteVisit(context.db, customerId);
  await customerSignedIn.emit(context, { customerId });
  return openLogin(customerRealm, context, customerId);
}

export const signInCustomer = defineOperation({
  name: 'signInCustomer',
  summary: 'Sign in as a customer, for every store of the pool',
  route: 'POST /sessions',
  status: 201,
  access: 'public',
  rateLimited: true,
  input: signInInput,
  output: loginView,
  async run(context, input) {
    const enrol = async (newcomer: Newcomer): Promise<Account | undefined> => {
      if (!publicEmail.safeParse(input.email).success) return undefined;
      const { id } = await openAccount(context, { ...newcomer, email: input.email, password: null });
      return onlyRow(await context.db.select().from(customers).where(eq(customers.id, id)));
    };
    return welcomeBack(context, (await provenAccount(customerRealm, context, input, { enrol })).id);
  },
});

export const signOutCustomer = defineOperation({
  name: 'signOutCustomer',
  summary: 'End this customer login, wherever it was handed over to',
  route: 'DELETE /sessions/current',
  access: 'customer',
  input: z.object({}),
  output: z.object({}),
  async run({ db, actor }) {
    const { loginId, assistant } = signedIn(actor, 'customer');
    if (assistant) await db.delete(assistedLogins).where(eq(assistedLogins.id, loginId));
    else await endLogin(customerRealm, db, loginId);
    return {};
  },
});

export const offerCustomerLogin = defineOperation({
  name: 'offerCustomerLogin',
  summary: 'Get a ticket that takes this login to another hostname of the pool',
  route: 'POST /sessions/hand-overs',
  status: 201,
  access: 'account-owner',
  input: handOverOffer,
  output: handOverTicket,
  run: (context, { challenge }) =>
    offerLogin(customerRealm, context, signedIn(context.actor, 'customer').loginId, challenge),
});

export const claimCustomerLogin = defineOperation({
  name: 'claimCustomerLogin',
  summary: 'Turn a ticket into a customer login',
  route: 'POST /sessions/claims',
  status: 201,
  access: 'public',
  input: handOverClaim,
  output: loginView,
  async run(context, claim) {
    const { accountId, ...login } = await claimLogin(customerRealm, context, claim);
    await noteVisit(context.db, accountId, { isByChoice: false });
    await customerSignedIn.emit(context, { customerId: accountId });
    return login;
  },
});
