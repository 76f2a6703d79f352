import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import type { Db } from '@/lib/platform/db/handles';
import { withdrawMail } from '@/lib/platform/mail/one-click';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { notificationView, readNotifications } from './read-notifications';
import { notifications, subscribers } from './schema';

async function subscriberWith(db: Db, token: string): Promise<string> {
  return found((await db.select({ id: subscribers.id }).from(subscribers).where(eq(subscribers.stopToken, token)))[0])
    .id;
}

export const getMailedNotifications = defineOperation({
  name: 'getMailedNotifications',
  summary: 'List what an address waits to hear of, by the token in a mail to it',
  route: 'GET /notifications/{token}',
  access: 'public',
  input: z.object({ token: id }),
  output: z.object({
    items: z.array(notificationView),
    total: z.int().describe('With those for drafts, which are not listed'),
  }),
  async run(context, { token }) {
    const { items, total } = await readNotifications(context, {
      where: eq(subscribers.id, await subscriberWith(context.db, token)),
    });
    return { items: items.filter(({ isPublished }) => isPublished), total };
  },
});

export const stopMailedNotifications = defineOperation({
  name: 'stopMailedNotifications',
  summary: 'Stop the notifications to an address, by the token in a mail to it',
  route: 'DELETE /notifications/{token}',
  access: 'public',
  ignoresMaintenance: true,
  input: z.object({ token: id, id: id.optional().describe('Stops this one alone') }),
  output: z.object({}),
  async run({ db }, { token, id }) {
    const isTheirs = eq(notifications.subscriberId, await subscriberWith(db, token));
    await db.delete(notifications).where(and(isTheirs, id ? eq(notifications.id, id) : undefined));
    if (!id) await withdrawMail(db, token);
    return {};
  },
});
