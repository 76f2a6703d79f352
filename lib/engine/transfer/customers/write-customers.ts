import { sql } from 'drizzle-orm';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Db } from '@/lib/platform/db/handles';
import { withRows } from '@/lib/platform/db/records';
import { Problem } from '@/lib/platform/operations/problem';
import { changesAccount, type PlannedCustomer } from './plan-customer';

/** A fixed number of statements for each batch. */
export async function writeCustomers({ context: { db, now } }: ImportRun, batch: PlannedCustomer[]): Promise<void> {
  await writeAccounts(db, batch, now);
  await withRows(
    db,
    batch.flatMap(({ id, stored }) => (stored?.isForeign ? [] : { id })),
    (records) => sql`
      insert into store_customers (customer_id) select id from ${records} as r (id uuid)
      on conflict (store_id, customer_id) do update set is_by_choice = true where not store_customers.is_by_choice`,
  );
  await withRows(
    db,
    batch.flatMap(({ id: customerId, addresses }) =>
      addresses.flatMap(({ outcome, ...row }) => (outcome === 'unchanged' ? [] : { ...row, customerId })),
    ),
    (records) => sql`
      insert into customer_addresses (id, customer_id, address, preferred_at)
      select * from ${records} as r (id uuid, "customerId" uuid, address jsonb, "preferredAt" timestamptz)
      on conflict (pool_id, id) do update set address = excluded.address`,
  );
  await withRows(
    db,
    batch.flatMap(({ id, birthDate, gender }) => (birthDate || gender ? { id, birthDate, gender } : [])),
    (records) => sql`
      insert into shopper_profiles (customer_id, birth_date, gender)
      select * from ${records} as r (id uuid, "birthDate" date, gender text)
      on conflict (store_id, customer_id) do update set gender = coalesce(excluded.gender, shopper_profiles.gender),
        birth_date = coalesce(excluded.birth_date, shopper_profiles.birth_date)`,
  );
  await writeConsents(db, batch, now);
}

/** Of an account that is there, only the name and the group are ever set. */
async function writeAccounts(db: Db, batch: PlannedCustomer[], now: Date): Promise<void> {
  const rows = batch
    .filter(changesAccount)
    .map(({ id, email, firstName, lastName, group, language, passwordHash, createdAt = now }) => ({
      ...{ id, email, firstName, lastName, groupId: group?.id, language, passwordHash, createdAt },
    }));
  if (rows.length === 0) return;
  const written = await db.execute(sql`
    insert into customers (id, email, first_name, last_name, group_id, language, password_hash, created_at)
    select * from jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) as r (id uuid, email text, "firstName" text,
      "lastName" text, "groupId" uuid, language text, "passwordHash" text, "createdAt" timestamptz)
    on conflict (pool_id, email) do update set first_name = excluded.first_name, last_name = excluded.last_name,
      group_id = coalesce(excluded.group_id, customers.group_id) where customers.id = excluded.id
    returning 1`);
  // Somebody has registered with one of these addresses since the batch was read.
  if (written.length < rows.length) throw new Problem('conflict');
}

async function writeConsents(db: Db, batch: PlannedCustomer[], now: Date): Promise<void> {
  const rows = batch.flatMap(({ id, email, language, consent }) => (consent ? { id, email, language, consent } : []));
  const at = sql`${now.toISOString()}::timestamptz`;
  // An account is shown only a subscription that it is known to have made.
  await withRows(
    db,
    rows,
    (records) => sql`
      with given as (select * from ${records} as r (id uuid, email text, language text, consent text)),
      recorded as (
        insert into mail_consents (email, language, source, confirmed_at, unsubscribed_at)
        select email, language, 'import', case when consent = 'subscribed' then ${at} end,
          case when consent = 'unsubscribed' then ${at} end from given
        on conflict (store_id, email) do update set source = 'import', confirmed_at = excluded.confirmed_at,
          unsubscribed_at = excluded.unsubscribed_at where mail_consents.status in ('none', 'pending'))
      insert into account_consents (customer_id, confirmed_for, has_unsubscribed)
      select id, case when consent = 'subscribed' then email end, consent = 'unsubscribed' from given
      on conflict (store_id, customer_id) do update set asked_for = null,
        confirmed_for = coalesce(account_consents.confirmed_for, excluded.confirmed_for)`,
  );
}
