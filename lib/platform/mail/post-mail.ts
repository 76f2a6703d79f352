import { randomUUID } from 'node:crypto';
import { seal } from '@/lib/platform/config/sealing';
import type { Db } from '@/lib/platform/db/handles';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { deliverMail, deliverMallMail } from './deliver';
import { mails, mallMails } from './schema';
import { mallTransport, storeTransport } from './transport';

export interface Mail extends Omit<typeof mallMails.$inferInsert, 'id' | 'body' | 'html'> {
  body: string;
  html: string;
}

/** Puts mail into a store's outbox, or with null the mall's, in the caller's transaction. A job sends it. */
export async function postMail(db: Db, storeId: string | null, letters: Mail[]): Promise<string[]> {
  const rows = letters.map((letter) => ({
    ...letter,
    id: randomUUID(),
    body: seal(letter.body),
    html: seal(letter.html),
  }));
  if (rows.length === 0) return [];
  await db.insert(storeId ? mails : mallMails).values(rows);
  const ids = rows.map(({ id }) => id);
  if (await hasMailServer(db, storeId)) await queueDelivery(db, storeId, ids);
  return ids;
}

export async function hasMailServer(db: Db, storeId: string | null): Promise<boolean> {
  return (await (storeId ? storeTransport(db) : mallTransport())) !== undefined;
}

export function queueDelivery(db: Db, storeId: string | null, ids: string[]): Promise<void> {
  return runLater(
    db,
    storeId,
    storeId ? deliverMail : deliverMallMail,
    ids.map((id) => ({ id })),
    // A server that keeps its callers waiting then ties up one of the slots for mail, and not all.
    `mail ${storeId ?? 'mall'}`,
  );
}
