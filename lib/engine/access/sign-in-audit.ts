import { and, eq, or } from 'drizzle-orm';
import { auditRecords, mallAuditRecords } from '@/lib/platform/audit/schema';
import { type Db, mallDb, storeTransaction } from '@/lib/platform/db/handles';
import type { Store } from '@/lib/platform/operations/define';
import { email as anyEmail } from '@/lib/platform/operations/fields';
import { isProblem } from '@/lib/platform/operations/problem';
import { isListedAt } from './appointments';
import { refusalIn } from './providers/refusals';
import { staff } from './schema';

export interface SignInRecord {
  /** By its name. */
  operation: string;
  /** As it was given. */
  email: string;
  /** The name of an identity provider. */
  through?: string;
  store: Store | null;
  address?: string;
}

/** The mall's log has every sign-in. A store's has those of its own staff and of super users, at that store. */
export async function recordSignIn(db: Db, record: SignInRecord, refusal?: string): Promise<void> {
  const { operation, through, store, address } = record;
  // What is no email may be a password, typed into the wrong field.
  const email = anyEmail.safeParse(record.email).data ?? '';
  const subject = [through, store?.name].filter(Boolean).join(' · ');
  const row = { staff: email, address, operation, kind: 'signIn', subject, refusal } as const;
  await db.insert(mallAuditRecords).values(row);
  if (!store) return;
  const [member] = await db
    .select({ isBySuperUser: staff.superUser })
    .from(staff)
    .where(and(eq(staff.email, email), or(staff.superUser, isListedAt(store.id))));
  if (member) await storeTransaction(store, (own) => own.insert(auditRecords).values({ ...row, ...member }));
}

/** Throws the error on. The record has a connection to itself, since a refusal rolls its transaction back. */
export async function recordRefusal(record: SignInRecord, error: unknown): Promise<never> {
  if (isProblem(error) && error.code !== 'code_required')
    await recordSignIn(mallDb(), record, refusalIn(error) ?? error.code);
  throw error;
}
