import { randomUUID } from 'node:crypto';
import { and, eq, isNull, lt, type SQL, sql } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import { onlyRow } from '@/lib/platform/db/columns';
import { type Db, mallTransaction, storeTransaction } from '@/lib/platform/db/handles';
import type { Store } from '@/lib/platform/operations/define';
import { Problem } from '@/lib/platform/operations/problem';
import { idempotentRequests, mallIdempotentRequests } from './schema';

export const KEPT_HOURS = 24;
/** How long a key stays held by a process that has died. */
export const HOLD_SECONDS = 20;

// By the database's clock, which is the one that all processes share.
const inSeconds = (seconds: number): SQL => sql`clock_timestamp() + make_interval(secs => ${seconds})`;

/** What is known of the request that had the key first. */
export interface Earlier {
  requestHash: string;
  answer: string | null;
  isAlive: boolean;
}

/** One try's hold on a key. Its row lies beside the rows that the operation writes, so that both commit together. */
export class Claim {
  private readonly attempt = randomUUID();
  private readonly table: typeof idempotentRequests | typeof mallIdempotentRequests;

  constructor(
    private readonly store: Store | null,
    private readonly keyHash: string,
  ) {
    this.table = store ? idempotentRequests : mallIdempotentRequests;
  }

  /** Takes the key if it is new, has expired, or was left by a try that wrote nothing. Else says who has it. */
  take(requestHash: string): Promise<Earlier | undefined> {
    const { table, keyHash, attempt } = this;
    const fresh = {
      ...{ requestHash, attempt, hasWritten: false, answer: null },
      heldUntil: inSeconds(HOLD_SECONDS),
      expiresAt: inSeconds(KEPT_HOURS * 3600),
    };
    return this.apart(async (db) => {
      const taken = await db
        .insert(table)
        .values({ keyHash, ...fresh })
        .onConflictDoUpdate({
          target: 'storeId' in table ? [table.storeId, table.keyHash] : table.keyHash,
          set: fresh,
          setWhere: sql`${table.expiresAt} < now()
            or (${table.answer} is null and not ${table.hasWritten} and ${table.heldUntil} < now())`,
        })
        .returning({ attempt: table.attempt });
      if (taken.length > 0) return undefined;
      const isAlive = sql<boolean>`${table.heldUntil} >= now()`;
      const earlier = db.select({ requestHash: table.requestHash, answer: table.answer, isAlive }).from(table);
      return onlyRow(await earlier.where(eq(table.keyHash, keyHash)));
    });
  }

  renew(): Promise<void> {
    return this.apart((db) => this.change(db, { heldUntil: inSeconds(HOLD_SECONDS) }));
  }

  noteWrite(db: Db): Promise<void> {
    return this.change(db, { hasWritten: true });
  }

  /** In the given transaction, or else in one of its own. */
  keep(answer: string, db?: Db): Promise<void> {
    return db ? this.change(db, { answer }) : this.apart((own) => this.change(own, { answer }));
  }

  /** After a failure. The key is free again, unless something was written: then the failure is the answer. */
  giveUp(failure: string): Promise<void> {
    const { table } = this;
    return this.apart(async (db) => {
      await db.delete(table).where(and(this.isOpen(), eq(table.hasWritten, false)));
      await db.update(table).set({ answer: failure }).where(this.isOpen());
    });
  }

  /** Throws if the key has passed to another try, and so rolls back the transaction that it is called in. */
  private async change(db: Db, change: PgUpdateSetSource<typeof mallIdempotentRequests>): Promise<void> {
    const { table } = this;
    const changed = await db.update(table).set(change).where(this.isOpen()).returning({ attempt: table.attempt });
    if (changed.length === 0) throw new Problem('conflict');
  }

  private isOpen(): SQL | undefined {
    const { table, keyHash, attempt } = this;
    return and(eq(table.keyHash, keyHash), eq(table.attempt, attempt), isNull(table.answer));
  }

  private apart<T>(work: (db: Db) => Promise<T>): Promise<T> {
    return this.store ? storeTransaction(this.store, work) : mallTransaction(work);
  }
}

/** With a handle that sees every store of a database. */
export async function deleteOldIdempotentRequests(db: Db, now: Date): Promise<void> {
  for (const table of [idempotentRequests, mallIdempotentRequests])
    await db.delete(table).where(lt(table.expiresAt, now));
}
