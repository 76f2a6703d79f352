import { and, desc, eq, or } from 'drizzle-orm';
import { z } from 'zod';
import { contains } from '@/lib/platform/db/columns';
import { defineOperation } from '@/lib/platform/operations/define';
import { flag, id, instant, text } from '@/lib/platform/operations/fields';
import { offsetOf, pageOf, pagingInput, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { contactMessages } from './schema';

const contactMessage = z.object({
  id,
  name: z.string(),
  email: z.string(),
  message: z.string(),
  done: z.boolean(),
  createdAt: instant,
});
export type ContactMessage = z.output<typeof contactMessage>;

function toView({ storeId: _, createdAt, ...row }: typeof contactMessages.$inferSelect): ContactMessage {
  return { ...row, createdAt: createdAt.toISOString() };
}

export const listContactMessages = defineOperation({
  name: 'listContactMessages',
  summary: 'List what was sent through the contact form: the open ones first, and the newest first',
  route: 'GET /admin/messages',
  access: { panel: 'content', right: 'read' },
  input: pagingInput.extend({ q: text(200).optional(), done: flag.optional() }),
  output: pageOf(contactMessage),
  async run({ db }, { q, done, ...paging }) {
    const { name, email, message } = contactMessages;
    const where = and(
      q ? or(...[name, email, message].map((column) => contains(column, q))) : undefined,
      done === undefined ? undefined : eq(contactMessages.done, done),
    );
    const [rows, total] = await Promise.all([
      db
        .select()
        .from(contactMessages)
        .where(where)
        .orderBy(contactMessages.done, desc(contactMessages.createdAt), contactMessages.id)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(contactMessages, where),
    ]);
    return toPage(rows.map(toView), total, paging);
  },
});

export const getContactMessage = defineOperation({
  name: 'getContactMessage',
  summary: 'Read a message',
  route: 'GET /admin/messages/{id}',
  access: { panel: 'content', right: 'read' },
  input: z.object({ id }),
  output: contactMessage,
  run: async ({ db }, { id }) =>
    toView(found((await db.select().from(contactMessages).where(eq(contactMessages.id, id)))[0])),
});

export const markContactMessage = defineOperation({
  name: 'markContactMessage',
  summary: 'Mark a message as done, or as open again',
  route: 'PATCH /admin/messages/{id}',
  access: { panel: 'content', right: 'edit' },
  input: z.object({ id, done: z.boolean() }),
  output: contactMessage,
  before: getContactMessage.run,
  run: async ({ db }, { id, done }) =>
    toView(found((await db.update(contactMessages).set({ done }).where(eq(contactMessages.id, id)).returning())[0])),
});

export const deleteContactMessage = defineOperation({
  name: 'deleteContactMessage',
  summary: 'Delete a message',
  route: 'DELETE /admin/messages/{id}',
  access: { panel: 'content', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: getContactMessage.run,
  async run({ db }, { id }) {
    found((await db.delete(contactMessages).where(eq(contactMessages.id, id)).returning())[0]);
    return {};
  },
});
