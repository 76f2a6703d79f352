import { randomUUID } from 'node:crypto';
import { environment } from '@/lib/platform/config/environment';
import { seal } from '@/lib/platform/config/sealing';
import type { Db } from '@/lib/platform/db/handles';
import { runLater } from '@/lib/platform/jobs/enqueue';
import { deliverMail, deliverMallMail } from './deliver';
import { mails, mallMails } from './schema';

export interface Mail {
  /** A name. The address is the mall's. */
  sender: string;
  recipient: string;
  subject: string;
  body: string;
  hasSignInLink: boolean;
}

/** Puts mail into a store's outbox, or with null the mall's, in the caller's transaction. With SMTP set, a job sends it. */
export async function postMail(db: Db, storeId: string | null, letters: Mail[]): Promise<void> {
  const rows = letters.map((letter) => ({ ...letter, id: randomUUID(), body: seal(letter.body) }));
  if (rows.length === 0) return;
  await db.insert(storeId ? mails : mallMails).values(rows);
  if (!environment().SMTP_URL) return;
  await runLater(
    db,
    storeId,
    storeId ? deliverMail : deliverMallMail,
    rows.map(({ id }) => ({ id })),
  );
}
