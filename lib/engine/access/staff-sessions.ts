import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { storeUrl } from '@/lib/engine/tenancy/hostnames';
import { storeSettings, stores } from '@/lib/engine/tenancy/schema';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { credentials } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';
import { loginView, newLogin } from './login-tokens';
import { passwordMatches } from './passwords';
import { roleAssignments, staff, staffLogins } from './schema';

export const signInStaff = defineOperation({
  name: 'signInStaff',
  summary: 'Sign in as a member of staff',
  route: 'POST /admin/sessions',
  status: 201,
  scope: 'mall',
  anyHostname: true,
  access: 'public',
  rateLimited: true,
  input: credentials,
  output: loginView,
  async run({ db, store, now }, { email, password }) {
    const [member] = await db.select().from(staff).where(eq(staff.email, email));
    if (!(await passwordMatches(member?.passwordHash, password)) || !member) throw new Problem('invalid_credentials');
    if (store && !member.superUser) {
      const worksHere = and(eq(roleAssignments.staffId, member.id), eq(roleAssignments.storeId, store.id));
      if ((await db.$count(roleAssignments, worksHere)) === 0) throw new Problem('invalid_credentials');
    }
    const login = newLogin('staff', now);
    await db.insert(staffLogins).values({ staffId: member.id, ...login.row });
    return login.view;
  },
});

export const signOutStaff = defineOperation({
  name: 'signOutStaff',
  summary: 'End this staff login',
  route: 'DELETE /admin/sessions/current',
  scope: 'mall',
  anyHostname: true,
  access: 'staff',
  input: z.object({}),
  output: z.object({}),
  async run({ db, actor }) {
    await db.delete(staffLogins).where(eq(staffLogins.id, signedIn(actor, 'staff').loginId));
    return {};
  },
});

export const getStaffProfile = defineOperation({
  name: 'getStaffProfile',
  summary: 'Read who is signed in, and the stores where they hold a role',
  route: 'GET /admin/me',
  scope: 'mall',
  anyHostname: true,
  access: 'staff',
  input: z.object({}),
  output: z.object({
    email: z.string(),
    superUser: z.boolean(),
    stores: z.array(z.object({ slug: z.string(), name: z.string(), url: z.string() })),
  }),
  async run({ db, actor }) {
    const { id, email, superUser } = signedIn(actor, 'staff');
    const own = await db
      .selectDistinct({ slug: stores.slug, name: storeSettings.name })
      .from(roleAssignments)
      .innerJoin(stores, eq(stores.id, roleAssignments.storeId))
      .innerJoin(storeSettings, eq(storeSettings.storeId, stores.id))
      .where(eq(roleAssignments.staffId, id))
      .orderBy(storeSettings.name);
    return { email, superUser, stores: own.map((store) => ({ ...store, url: storeUrl(store.slug) })) };
  },
});
