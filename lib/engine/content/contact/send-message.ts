import { count, gt, sql } from 'drizzle-orm';
import { z } from 'zod';
import { alertStaff, sendMail, storeSource } from '@/lib/engine/mail/send-mail';
import { linesOfText } from '@/lib/engine/mail/variables';
import { readSettings } from '@/lib/engine/tenancy/read-settings';
import { onlyRow } from '@/lib/platform/db/columns';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { publicEmail, requiredText } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';
import { contactMessages } from './schema';

const HOUR_SECONDS = 3600;
export const MOST_FROM_ONE_SENDER = 5;
/** Past this many in an hour, messages are kept and not mailed, so that a flood fills no inbox. */
export const MOST_MAILED = 20;

export const sendContactMessage = defineOperation({
  name: 'sendContactMessage',
  summary: "Write to the store's staff",
  route: 'POST /contact',
  status: 201,
  access: 'public',
  rateLimited: true,
  input: z.object({
    name: requiredText(100).transform((name) => name.replace(/\s+/g, ' ')),
    email: publicEmail,
    message: requiredText(5000),
    website: z.string().optional().describe('A trap for robots: a message that fills it in is dropped without a word'),
  }),
  output: z.object({}),
  async run(context, { website, ...fields }) {
    if (website) return {};
    const { db, store, now } = context;
    // Parallel messages must see each other to be counted.
    await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`contact ${store.id}`}))`);
    const lastHour = onlyRow(
      await db
        .select({ all: count(), own: count(sql`case when ${contactMessages.email} = ${fields.email} then 1 end`) })
        .from(contactMessages)
        .where(gt(contactMessages.createdAt, new Date(now.getTime() - HOUR_SECONDS * 1000))),
    );
    if (lastHour.own >= MOST_FROM_ONE_SENDER) {
      throw new Problem('rate_limited', { reason: 'refusals.tooManyMessages', details: { retryAfter: HOUR_SECONDS } });
    }
    const kept = await db
      .insert(contactMessages)
      .values({ ...fields, createdAt: now })
      .returning();
    if (lastHour.all < MOST_MAILED) await tellStaff(context, onlyRow(kept));
    return {};
  },
});

/** What was typed is only ever in the mail's text. Its Reply-To is the store's own address, as on all its mail. */
async function tellStaff(
  context: StoreContext,
  { id, name, email, message }: typeof contactMessages.$inferSelect,
): Promise<void> {
  const { db, store } = context;
  const { contactEmail: to } = await readSettings(context);
  const variables = { message: { name, email, lines: linesOfText(message), url: `${store.url}/admin/messages/${id}` } };
  if (to) await sendMail(db, storeSource(store), 'staff-contact', [{ to, variables }]);
  else await alertStaff(context, 'staff-contact', variables);
}
