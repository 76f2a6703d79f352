import { and, eq, type SQL, sql } from 'drizzle-orm';
import { customers } from '@/lib/engine/customers/schema';
import { hasUnsubscribed } from '@/lib/engine/marketing/consent/may-mail';
import { consents } from '@/lib/engine/marketing/consent/schema';
import type { StoreContext } from '@/lib/platform/operations/define';
import type { Reader } from './letter';
import { lockMailing } from './read-mailings';
import { mailingRecipients, mailings } from './schema';

export interface Recipient extends Reader {
  mailingId: string;
  consentId: string;
  deferrals: number;
  hasUnsubscribed: boolean;
}

export type Result = Pick<typeof mailingRecipients.$inferInsert, 'outcome' | 'deferrals' | 'failure'>;

const isRecipient = ({ mailingId, consentId }: Recipient): SQL | undefined =>
  and(eq(mailingRecipients.mailingId, mailingId), eq(mailingRecipients.consentId, consentId));

export async function recordResult({ db }: StoreContext, recipient: Recipient, result: Result): Promise<void> {
  await db.update(mailingRecipients).set(result).where(isRecipient(recipient));
}

/** Locks the mailing. Nobody is next once it has been stopped, and it is sent once nobody waits. */
export async function nextRecipient(context: StoreContext, id: string): Promise<Recipient | undefined> {
  const { db, now } = context;
  if ((await lockMailing(context, id))?.status !== 'sending') return undefined;
  const { mailingId, consentId, customerId, deferrals } = mailingRecipients;
  const [next] = await db
    .select({ consentId, customerId, deferrals })
    .from(mailingRecipients)
    .where(and(eq(mailingId, id), sql`outcome = 'waiting'`))
    .orderBy(deferrals)
    .limit(1);
  if (!next) {
    const ending = { status: 'sent', endedAt: now, resumeAt: null, failure: null } as const;
    await db.update(mailings).set(ending).where(eq(mailings.id, id));
    return undefined;
  }
  const account = sql`${next.customerId}::uuid`;
  const [reader] = await db
    .select({
      email: consents.email,
      stopToken: consents.stopToken,
      firstName: customers.firstName,
      lastName: customers.lastName,
      hasUnsubscribed: hasUnsubscribed(consents.email, account),
    })
    .from(consents)
    .leftJoin(customers, eq(customers.id, account))
    .where(eq(consents.id, next.consentId));
  // An account that was deleted this moment has taken its row along.
  return reader ? { mailingId: id, ...next, ...reader } : nextRecipient(context, id);
}
