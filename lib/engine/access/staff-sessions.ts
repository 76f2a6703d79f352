import { and, eq, or } from 'drizzle-orm';
import { z } from 'zod';
import { storeUrlColumn } from '@/lib/engine/tenancy/hostnames';
import { isReachable } from '@/lib/engine/tenancy/read-store';
import { stores } from '@/lib/engine/tenancy/schema';
import { isAnyOf, onlyRow } from '@/lib/platform/db/columns';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { worksAt } from './appointments';
import { credentialCheckHook } from './credential-check';
import { claimLogin, handOverClaim, handOverOffer, handOverTicket, offerLogin } from './hand-over';
import { loginView } from './login-tokens';
import { endLogin, openLogin, provenAccount, signInInput } from './logins';
import { type Account, staffRealm } from './realm';
import { staff } from './schema';
import { recordRefusal, recordSignIn } from './sign-in-audit';

const SOME_STORES = 12;
const MOST_STORES = 1000;

export const signInStaff = defineOperation({
  name: 'signInStaff',
  summary: 'Sign in as a member of staff',
  route: 'POST /admin/sessions',
  status: 201,
  scope: 'mall',
  hostname: 'any',
  access: 'public',
  rateLimited: true,
  input: signInInput,
  output: loginView,
  async run(context, input) {
    const { db, store } = context;
    const worksHere = async ({ id }: Account): Promise<boolean> =>
      !store || (await db.$count(staff, and(eq(staff.id, id), or(eq(staff.superUser, true), worksAt(store.id))))) > 0;
    const record = { ...context, operation: 'signInStaff', email: input.email };
    const { id } = await provenAccount(staffRealm, context, input, { isWelcome: worksHere }).catch((error: unknown) =>
      recordRefusal(record, error),
    );
    await recordSignIn(db, record);
    return openLogin(staffRealm, context, id);
  },
});

export const signOutStaff = defineOperation({
  name: 'signOutStaff',
  summary: 'End this staff login, wherever it was handed over to',
  route: 'DELETE /admin/sessions/current',
  scope: 'mall',
  hostname: 'any',
  access: 'staff',
  audit: 'never',
  input: z.object({}),
  output: z.object({}),
  async run({ db, actor }) {
    await endLogin(staffRealm, db, signedIn(actor, 'staff').loginId);
    return {};
  },
});

export const offerStaffLogin = defineOperation({
  name: 'offerStaffLogin',
  summary: 'Get a ticket that takes this staff login to another hostname',
  route: 'POST /admin/sessions/hand-overs',
  status: 201,
  scope: 'mall',
  hostname: 'any',
  access: 'staff',
  audit: 'never',
  input: handOverOffer,
  output: handOverTicket,
  run: (context, { challenge }) => offerLogin(staffRealm, context, signedIn(context.actor, 'staff').loginId, challenge),
});

export const claimStaffLogin = defineOperation({
  name: 'claimStaffLogin',
  summary: 'Turn a ticket into a staff login',
  route: 'POST /admin/sessions/claims',
  status: 201,
  scope: 'mall',
  hostname: 'any',
  access: 'public',
  input: handOverClaim,
  output: loginView,
  async run(context, claim) {
    const { accountId, ...login } = await claimLogin(staffRealm, context, claim);
    const { email } = onlyRow(await context.db.select().from(staff).where(eq(staff.id, accountId)));
    await recordSignIn(context.db, { ...context, operation: 'claimStaffLogin', email });
    return login;
  },
});

export const getStaffProfile = defineOperation({
  name: 'getStaffProfile',
  summary: 'Read who is signed in, and the open stores where they work: for a super user, the first few of all',
  route: 'GET /admin/me',
  scope: 'mall',
  hostname: 'any',
  access: 'staff',
  audit: 'never',
  input: z.object({}),
  output: z.object({
    email: z.string(),
    superUser: z.boolean(),
    twoStep: z.boolean(),
    hasPassword: z.boolean().describe('Here, or perhaps with the credential check'),
    stores: z.array(z.object({ slug: z.string(), name: z.string(), url: z.string() })),
  }),
  async run({ db, actor }) {
    const { id, email, superUser, grantsByStore } = signedIn(actor, 'staff');
    const [own, accounts] = await Promise.all([
      db
        .select({ slug: stores.slug, name: stores.name, url: storeUrlColumn() })
        .from(stores)
        .where(and(superUser ? undefined : isAnyOf(stores.id, Object.keys(grantsByStore)), isReachable))
        .orderBy(stores.name)
        .limit(superUser ? SOME_STORES : MOST_STORES),
      db.select().from(staff).where(eq(staff.id, id)),
    ]);
    const { totpSecret, passwordHash } = onlyRow(accounts);
    const hasPassword = passwordHash !== null || credentialCheckHook.isSet();
    return { email, superUser, twoStep: totpSecret !== null, hasPassword, stores: own };
  },
});
