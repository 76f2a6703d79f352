import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { customers } from '@/lib/engine/customers/schema';
import { requireRightToRegroup } from '@/lib/engine/customers/shared-groups';
import { staffEmailOf } from '@/lib/platform/operations/access';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, text } from '@/lib/platform/operations/fields';
import { wrongState } from '@/lib/platform/operations/problem';
import { decisions, mailDecision } from './application-mail';
import { readApplication, staffApplication } from './read-applications';
import { groupApplications } from './schema';

// Approving changes a customer's group, and so takes the same right and privilege as doing that by hand.
export const decideGroupApplication = defineOperation({
  name: 'decideGroupApplication',
  summary: "Approve or decline an application, and send the group's mail. An approval replaces the customer's group.",
  route: 'PATCH /admin/group-applications/{id}',
  access: { panel: 'customers', right: 'edit' },
  input: z.object({
    id,
    status: z.enum(decisions),
    comment: text(2000).default('').describe('For the applicant, in the mail and in their account'),
  }),
  output: staffApplication,
  before: readApplication,
  async run(context, { id, status, comment }) {
    const { db, actor, now } = context;
    const { customer, groupId } = await readApplication(context, { id });
    if (status === 'approved' && customer.groupId !== groupId) {
      requireRightToRegroup(context);
      // Before the application, which is the order in which deleting the account locks them.
      await db.update(customers).set({ groupId }).where(eq(customers.id, customer.id));
    }
    const [decided] = await db
      .update(groupApplications)
      .set({ status, comment, decidedAt: now, decidedBy: staffEmailOf(actor) })
      .where(and(eq(groupApplications.id, id), eq(groupApplications.status, 'waiting')))
      .returning();
    if (!decided) throw wrongState('applicationClosed');

    const application = await readApplication(context, { id });
    await mailDecision(context, application, status, decided.language);
    return application;
  },
});
