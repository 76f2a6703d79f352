import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { connectionView, readConnections } from '@/lib/engine/access/connections';
import { credentialCheckHook } from '@/lib/engine/access/credential-check';
import { type LoginView, loginView } from '@/lib/engine/access/login-tokens';
import { mailPasswordLinks } from '@/lib/engine/access/password-links';
import type { Account } from '@/lib/engine/access/realm';
import { arrivalOf, providerAnswer, type Voucher } from '@/lib/engine/access/sign-on/code-flow';
import {
  bindIdentity,
  recognise,
  requireSecondStep,
  secondStep,
  voucherIn,
} from '@/lib/engine/access/sign-on/identities';
import type { Entry } from '@/lib/engine/access/sign-on/tickets';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found, wrongState } from '@/lib/platform/operations/problem';
import { openAccount } from './account';
import { customerRealm, customerSender } from './customer-realm';
import { customerIdentities, customerLinks, customerLogins, customers } from './schema';
import { welcomeBack } from './sessions';

const entryOf = ({ store, now }: StoreContext): Entry => ({ audience: 'customer', store, now });

/** Anyone can register with any email, so whatever opened the account until now may be a stranger's. */
async function closeToStrangers(context: StoreContext, account: Account): Promise<void> {
  const { db, store, language } = context;
  await db.update(customers).set({ passwordHash: null }).where(eq(customers.id, account.id));
  await db.delete(customerLogins).where(eq(customerLogins.accountId, account.id));
  await db.delete(customerLinks).where(eq(customerLinks.accountId, account.id));
  if (account.passwordHash)
    await mailPasswordLinks(customerRealm, context, customerSender(store, language), 'connection', [account]);
}

async function enter(context: StoreContext, voucher: Voucher, code?: string): Promise<LoginView> {
  const { email, account, isConnected } = await recognise(customerRealm, context.db, voucher.person);
  if (account) await requireSecondStep(customerRealm, context, account, { entry: entryOf(context), voucher, code });
  // Someone who has both the email and the second step is who opened the account.
  if (account && !isConnected && !account.totpSecret) await closeToStrangers(context, account);
  const { firstName, lastName } = voucher.person;
  const { id } = account ?? (await openAccount(context, { firstName, lastName, email, password: null }));
  await bindIdentity(customerRealm, context.db, id, voucher);
  return welcomeBack(context, id);
}

export const finishCustomerSignOn = defineOperation({
  name: 'finishCustomerSignOn',
  summary: "Turn an identity provider's answer into a customer login, and open an account if there is none",
  route: 'POST /sessions/sign-ons',
  status: 201,
  access: 'public',
  rateLimited: true,
  callsOut: true,
  input: providerAnswer,
  output: loginView,
  async run(context, answer) {
    const { provider, ask } = await arrivalOf(entryOf(context), answer);
    const person = await ask();
    return context.step((inside) => enter(inside, { provider, person }));
  },
});

export const confirmCustomerSignOn = defineOperation({
  name: 'confirmCustomerSignOn',
  summary: "Finish a customer's single sign-on with the code of their second step",
  route: 'POST /sessions/sign-ons/codes',
  status: 201,
  access: 'public',
  rateLimited: true,
  input: secondStep,
  output: loginView,
  run: async (context, { ticket, oneTimeCode }) =>
    enter(context, await voucherIn(entryOf(context), ticket), oneTimeCode),
});

const waysIn = z.object({
  hasPassword: z.boolean().describe('Here, or with the credential check'),
  connections: z.array(connectionView),
});

export type WaysIn = z.output<typeof waysIn>;

export async function readWaysIn({ db, actor }: StoreContext): Promise<WaysIn> {
  const { id } = signedIn(actor, 'customer');
  const [[account], connectionsOf] = await Promise.all([
    db.select().from(customers).where(eq(customers.id, id)),
    readConnections(customerRealm, db, [id]),
  ]);
  const connections = connectionsOf(id);
  const isCheckedOutside = connections.length === 0 && credentialCheckHook.isSet();
  return { hasPassword: found(account).passwordHash !== null || isCheckedOutside, connections };
}

export const getMyWaysIn = defineOperation({
  name: 'getMyWaysIn',
  summary: "Read whether one's own account has a password, and which identity providers open it",
  route: 'GET /me/connections',
  access: 'account-owner',
  input: z.object({}),
  output: waysIn,
  run: readWaysIn,
});

export const deleteMyConnection = defineOperation({
  name: 'deleteMyConnection',
  summary: "Disconnect an identity provider from one's own account",
  route: 'DELETE /me/connections/{id}',
  access: 'account-owner',
  input: z.object({ id }),
  output: waysIn,
  async run(context, { id }) {
    const { hasPassword, connections } = await readWaysIn(context);
    found(connections.find((connection) => connection.id === id));
    if (!hasPassword && connections.length === 1) throw wrongState('lastWayIn');
    await context.db.delete(customerIdentities).where(eq(customerIdentities.id, id));
    return readWaysIn(context);
  },
});
