import { eq } from 'drizzle-orm';
import { accountFor } from '@/lib/engine/access/appointments';
import { type LoginView, loginView, newLogin } from '@/lib/engine/access/login-tokens';
import { entrance } from '@/lib/engine/access/providers/offers';
import { signOnRefused } from '@/lib/engine/access/providers/refusals';
import { staffRealm } from '@/lib/engine/access/realm';
import { staff, staffLogins } from '@/lib/engine/access/schema';
import { recordRefusal, recordSignIn, type SignInRecord } from '@/lib/engine/access/sign-in-audit';
import { staffBy } from '@/lib/engine/access/staff-actor';
import { openStoreBySlug } from '@/lib/engine/tenancy/directory';
import { type Db, mallTransaction } from '@/lib/platform/db/handles';
import { defineOperation, type MallContext } from '@/lib/platform/operations/define';
import { giveClaimedRoles, takeUnclaimedRoles, withRuledValues } from './claimed-roles';
import { arrivalOf, providerAnswer, type Voucher } from './code-flow';
import { bindIdentity, recognise, requireSecondStep, secondStep, voucherIn } from './identities';
import type { Entry } from './tickets';

/** Short, since the provider is asked about someone's roles only when they sign in. */
const LOGIN_SECONDS = 12 * 60 * 60;

const signingIn = { status: 201, scope: 'mall', hostname: 'any', access: 'public', rateLimited: true } as const;
const place = entrance.pick({ store: true }).shape;

async function entryAt({ store, now }: MallContext, slug: string | undefined): Promise<Entry> {
  return { audience: 'staff', store: slug ? await openStoreBySlug(slug) : store, now };
}

/** A refusal rolls back the account that this opened. */
async function enter(db: Db, entry: Entry, voucher: Voucher, record: SignInRecord, code?: string): Promise<LoginView> {
  const { store, now } = entry;
  const { provider, person } = voucher;
  const { email, account = await accountFor(db, email) } = await recognise(staffRealm, db, person);
  record.email = email;
  const [member] = await db.select().from(staff).where(eq(staff.id, account.id));
  if (member?.superUser && !provider.admitsSuperUsers) throw signOnRefused('superUser');
  await requireSecondStep(staffRealm, { db, now }, account, { entry, voucher, code });
  await bindIdentity(staffRealm, db, account.id, voucher);
  await giveClaimedRoles(db, account.id, voucher);

  const { row, view } = newLogin('staff', now, LOGIN_SECONDS);
  await db.insert(staffLogins).values({ accountId: account.id, providerId: provider.id, ...row });
  const actor = await staffBy(eq(staffLogins.tokenHash, row.tokenHash), db);
  const hasRole = Object.keys(actor?.grantsByStore ?? {}).some((storeId) => !store || storeId === store.id);
  if (!hasRole && !actor?.superUser) throw signOnRefused('noRole');
  await recordSignIn(db, record);
  return view;
}

export const finishStaffSignOn = defineOperation({
  name: 'finishStaffSignOn',
  summary: "Turn an identity provider's answer into a staff login",
  route: 'POST /admin/sessions/sign-ons',
  ...signingIn,
  callsOut: true,
  input: providerAnswer.extend(place),
  output: loginView,
  async run(context, { store, ...answer }): Promise<LoginView> {
    const entry = await entryAt(context, store);
    const { provider, ask } = await arrivalOf(entry, answer);
    const record = { ...context, ...entry, operation: 'finishStaffSignOn', email: '', through: provider.name };
    try {
      const voucher = await withRuledValues(context.db, { provider, person: await ask() });
      record.email = voucher.person.email ?? '';
      // Before the transaction, so that it holds for someone who is then refused.
      await takeUnclaimedRoles(context.db, voucher);
      return await mallTransaction((db) => enter(db, entry, voucher, record));
    } catch (error) {
      return recordRefusal(record, error);
    }
  },
});

export const confirmStaffSignOn = defineOperation({
  name: 'confirmStaffSignOn',
  summary: 'Finish a single sign-on of a member of staff with the code of their second step',
  route: 'POST /admin/sessions/sign-ons/codes',
  ...signingIn,
  input: secondStep.extend(place),
  output: loginView,
  async run(context, { store, ticket, oneTimeCode }) {
    const entry = await entryAt(context, store);
    const voucher = await voucherIn(entry, ticket);
    const { provider, person } = voucher;
    const email = person.email ?? '';
    const record = { ...context, ...entry, operation: 'finishStaffSignOn', email, through: provider.name };
    return enter(context.db, entry, voucher, record, oneTimeCode).catch((error: unknown) =>
      recordRefusal(record, error),
    );
  },
});
