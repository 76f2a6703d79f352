import { sql } from 'drizzle-orm';
import { Refusal } from '@/lib/engine/transfer/findings';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import type { Db } from '@/lib/platform/db/handles';
import { withRows } from '@/lib/platform/db/records';
import { changesAccount, type PlannedCustomer } from './plan-customer';

/** What there is to write of one customer. It waits on disk as JSON. */
export interface CustomerChange
  extends Pick<PlannedCustomer, 'row' | 'id' | 'email' | 'language' | 'birthDate' | 'gender' | 'consent'> {
  account?: object;
  addresses: object[];
  isOwn: boolean;
}

export function changeOf(plan: PlannedCustomer): CustomerChange {
  const { row, id, email, language, birthDate, gender, consent, firstName, lastName, passwordHash, createdAt } = plan;
  const account = {
    firstName,
    lastName,
    groupId: plan.group?.id,
    passwordHash,
    createdAt,
    customFields: plan.customFields,
  };
  return {
    ...{ row, id, email, language, birthDate, gender, consent },
    account: changesAccount(plan) ? account : undefined,
    addresses: plan.addresses.filter(({ outcome }) => outcome !== 'unchanged'),
    isOwn: !plan.stored?.isForeign,
  };
}

/** A fixed number of statements for each batch. */
export async function writeCustomers({ context: { db, now } }: ImportRun, batch: CustomerChange[]): Promise<void> {
  await writeAccounts(db, batch, now);
  await withRows(
    db,
    batch.flatMap(({ id, isOwn }) => (isOwn ? { id } : [])),
    (records) => sql`
      insert into store_customers (customer_id) select id from ${records} as r (id uuid)
      on conflict (store_id, customer_id) do update set is_by_choice = true where not store_customers.is_by_choice`,
  );
  await withRows(
    db,
    batch.flatMap(({ id: customerId, addresses }) => addresses.map((address) => ({ ...address, customerId }))),
    (records) => sql`
      insert into customer_addresses (id, customer_id, address, custom_fields, preferred_at)
      select * from ${records} as r (id uuid, "customerId" uuid, address jsonb, "customFields" jsonb, "preferredAt" timestamptz)
      on conflict (pool_id, id) do update set address = excluded.address,
        custom_fields = customer_addresses.custom_fields || excluded.custom_fields`,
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

/** Of an account that is there, only the name, the group and custom fields are ever set. */
async function writeAccounts(db: Db, batch: CustomerChange[], now: Date): Promise<void> {
  const rows = batch.flatMap(({ row, id, email, language, account }) =>
    account ? { row, id, email, language, ...account } : [],
  );
  if (rows.length === 0) return;
  const written = await db.execute<{ id: string }>(sql`
    insert into customers (id, email, first_name, last_name, group_id, language, password_hash, custom_fields, created_at)
    select id, email, "firstName", "lastName", "groupId", language, "passwordHash", coalesce("customFields", '{}'),
      coalesce("createdAt", ${now.toISOString()}::timestamptz)
    from jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) as r (id uuid, email text, "firstName" text,
      "lastName" text, "groupId" uuid, language text, "passwordHash" text, "customFields" jsonb, "createdAt" timestamptz)
    on conflict (pool_id, email) do update set first_name = excluded.first_name, last_name = excluded.last_name,
      group_id = coalesce(excluded.group_id, customers.group_id),
      custom_fields = customers.custom_fields || excluded.custom_fields where customers.id = excluded.id
    returning id`);
  const ids = new Set(written.map(({ id }) => id));
  const taken = rows.find(({ id }) => !ids.has(id));
  if (taken) throw new Refusal('registeredMeanwhile', { email: taken.email }, taken.row);
}

async function writeConsents(db: Db, batch: CustomerChange[], now: Date): Promise<void> {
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
