import { and, eq, gt, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, requiredText, text } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem, wrongState } from '@/lib/platform/operations/problem';
import { tellStaffOfApplication } from './application-mail';
import { ownApplication, readOwnApplications } from './own-membership';
import { readApplication } from './read-applications';
import { groupApplications, groupTerms } from './schema';

const HOUR_SECONDS = 3600;
const DAY_SECONDS = 24 * HOUR_SECONDS;
export const MOST_A_DAY = 3;
/** Past this many in an hour, applications are listed and not mailed, so that a flood fills no inbox. */
const MOST_MAILED = 20;

const oneLine = (typed: string): string => typed.replace(/\s+/g, ' ');

export const applyForGroup = defineOperation({
  name: 'applyForGroup',
  summary: 'Apply for a customer group that takes applications. One application can wait at a time.',
  route: 'POST /me/group-applications',
  status: 201,
  access: 'account-owner',
  rateLimited: true,
  input: z.object({
    groupId: id,
    company: requiredText(150).transform(oneLine),
    taxNumber: text(50).transform(oneLine).default('').describe('Needed for a group that is exempt from tax'),
    note: text(2000).default(''),
  }),
  output: ownApplication,
  async run(context, fields) {
    const { db, actor, language, now } = context;
    const customer = signedIn(actor, 'customer');
    const [terms] = await db.select().from(groupTerms).where(eq(groupTerms.groupId, fields.groupId));
    if (!terms?.takesApplications) throw invalidField('groupId', 'groupClosed');
    if (customer.groupId === fields.groupId) throw wrongState('alreadyMember');
    if (terms.isTaxExempt && !fields.taxNumber) throw invalidField('taxNumber', 'required');

    const [kept] = await db
      .insert(groupApplications)
      .values({ ...fields, customerId: customer.id, language, createdAt: now })
      .onConflictDoNothing()
      .returning();
    if (!kept) throw wrongState('applicationWaits');

    const isOfLast = (seconds: number): SQL =>
      gt(groupApplications.createdAt, new Date(now.getTime() - seconds * 1000));
    const isOwn = eq(groupApplications.customerId, customer.id);
    if ((await db.$count(groupApplications, and(isOwn, isOfLast(DAY_SECONDS)))) > MOST_A_DAY)
      throw new Problem('rate_limited', {
        reason: 'refusals.tooManyApplications',
        details: { retryAfter: DAY_SECONDS },
      });
    if ((await db.$count(groupApplications, isOfLast(HOUR_SECONDS))) <= MOST_MAILED)
      await tellStaffOfApplication(context, await readApplication(context, kept));
    return found((await readOwnApplications(context)).find(({ id }) => id === kept.id));
  },
});

export const withdrawGroupApplication = defineOperation({
  name: 'withdrawGroupApplication',
  summary: "Withdraw one's application while it waits",
  route: 'DELETE /me/group-applications/{id}',
  access: 'account-owner',
  input: z.object({ id }),
  output: z.object({}),
  async run({ db, actor, now }, { id }) {
    const isOwn = and(eq(groupApplications.id, id), eq(groupApplications.customerId, signedIn(actor, 'customer').id));
    const { status } = found((await db.select().from(groupApplications).where(isOwn).for('update'))[0]);
    if (status !== 'waiting') throw wrongState('applicationClosed');
    await db.update(groupApplications).set({ status: 'withdrawn', decidedAt: now }).where(isOwn);
    return {};
  },
});
