import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { products } from '@/lib/engine/catalog/schema';
import { columnInLanguage, contains } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { addressOfSubscriber, notificationView, readNotifications } from './read-notifications';
import { notificationKinds, notifications } from './schema';

export const listNotifications = defineOperation({
  name: 'listNotifications',
  summary: 'List who waits to hear of which product',
  route: 'GET /admin/notifications',
  access: { panel: 'customers', right: 'read' },
  input: listInput.extend({
    sort: z.enum(['createdAt', 'name', 'email']).default('createdAt'),
    kind: z.enum(notificationKinds).optional(),
  }),
  output: pageOf(notificationView),
  async run(context, { q, kind, sort, direction = sort === 'createdAt' ? 'desc' : 'asc', ...paging }) {
    const name = columnInLanguage(products.name, context.language);
    const where = and(
      kind ? eq(notifications.kind, kind) : undefined,
      q ? contains(sql`concat_ws(' ', ${name}, ${addressOfSubscriber})`, q) : undefined,
    );
    const sortColumn = { createdAt: notifications.createdAt, name: sql`lower(${name})`, email: addressOfSubscriber }[
      sort
    ];
    const orderBy = [inDirection(sortColumn, direction)];
    const { items, total } = await readNotifications(context, {
      where,
      orderBy,
      limit: paging.limit,
      offset: offsetOf(paging),
    });
    // Past the last page, no row is there to carry the count.
    return toPage(items, total || (await readNotifications(context, { where, limit: 1 })).total, paging);
  },
});

export const deleteNotification = defineOperation({
  name: 'deleteNotification',
  summary: "Stop a shopper's notification",
  route: 'DELETE /admin/notifications/{id}',
  access: { panel: 'customers', right: 'edit' },
  input: z.object({ id }),
  output: z.object({}),
  before: async (context, { id }) =>
    found((await readNotifications(context, { where: eq(notifications.id, id) })).items[0]),
  async run({ db }, { id }) {
    found((await db.delete(notifications).where(eq(notifications.id, id)).returning())[0]);
    return {};
  },
});
