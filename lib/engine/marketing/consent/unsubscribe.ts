import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { withdrawMail } from '@/lib/platform/mail/one-click';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { found } from '@/lib/platform/operations/problem';
import { hasBeenHere } from './may-mail';
import { consents } from './schema';

/** Stops every mailing and reminder of this store to the address, and to the customers who have or had it. */
export async function stopMailingsTo({ db, now }: StoreContext, email: string): Promise<void> {
  const { id, stopToken } = onlyRow(
    await db
      .insert(consents)
      .values({ email, unsubscribedAt: now })
      .onConflictDoUpdate({
        target: [consents.storeId, consents.email],
        set: { unsubscribedAt: sql`coalesce(mail_consents.unsubscribed_at, excluded.unsubscribed_at)` },
      })
      .returning(),
  );
  await db.execute(sql`
    insert into account_consents (customer_id, has_unsubscribed)
    select id, true from customers where email = ${email} and ${hasBeenHere}
    union select customer_id, true from account_consents where confirmed_for = ${email}
    union select customer_id, true from mailing_recipients where consent_id = ${id} and customer_id is not null
    on conflict (store_id, customer_id) do update set has_unsubscribed = true, asked_for = null`);
  await withdrawMail(db, stopToken);
}

const standing = z.object({ email: z.string(), hasUnsubscribed: z.boolean() });

async function standingOf(db: Db, token: string): Promise<z.output<typeof standing>> {
  const { email, status } = found((await db.select().from(consents).where(eq(consents.stopToken, token)))[0]);
  return { email, hasUnsubscribed: status === 'unsubscribed' };
}

export const getUnsubscription = defineOperation({
  name: 'getUnsubscription',
  summary: 'Read whether an address has unsubscribed, by the token in a mail to it',
  route: 'GET /newsletter/unsubscriptions/{token}',
  access: 'public',
  ignoresMaintenance: true,
  input: z.object({ token: id }),
  output: standing,
  run: ({ db }, { token }) => standingOf(db, token),
});

// Not limited by address: one inbox provider calls for all of its users.
export const unsubscribe = defineOperation({
  name: 'unsubscribe',
  summary: "Stop this store's mailings and reminders to an address, by the token in a mail to it",
  route: 'POST /newsletter/unsubscriptions/{token}',
  access: 'public',
  ignoresMaintenance: true,
  input: z.object({ token: id }),
  output: standing,
  async run(context, { token }) {
    const { email } = await standingOf(context.db, token);
    await stopMailingsTo(context, email);
    return { email, hasUnsubscribed: true };
  },
});
