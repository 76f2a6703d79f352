import { sql } from 'drizzle-orm';
import type { Address } from '@/lib/engine/customers/address';
import { customerAddresses, customers } from '@/lib/engine/customers/schema';
import type { CustomValues } from '@/lib/engine/fields/values';
import { accountConsents, consents } from '@/lib/engine/marketing/consent/schema';
import { shopperProfiles } from '@/lib/engine/segments/schema';
import type { ImportRun } from '@/lib/engine/transfer/import-run';
import { isAnyOf } from '@/lib/platform/db/columns';
import type { CustomerDraft } from './drafts';

export interface StoredAddress {
  id: string;
  address: Address;
  customFields: CustomValues;
  preferredAt: Date;
}

export interface StoredAccount {
  id: string;
  firstName: string;
  lastName: string;
  groupId: string | null;
  customFields: CustomValues;
  /** Somebody has chosen its password here, or has signed in. */
  isInUse: boolean;
  /** A sibling's, as far as whoever started the import is concerned. */
  isForeign: boolean;
}

export interface StoredCustomer extends StoredAccount, Pick<CustomerDraft, 'birthDate' | 'gender'> {
  addresses: StoredAddress[];
  hasUnsubscribed: boolean;
}

export interface StoredPeople {
  customers: Map<string, StoredCustomer>;
  consents: Map<string, (typeof consents.$inferSelect)['status']>;
}

/** A store's staff are not trusted with its siblings, whom every account of a shared pool reaches. */
export const mustSpareSiblings = ({ context, starter }: ImportRun): boolean =>
  context.store.sharesCustomers && !starter.isSuperUser;

/** Two imports into one pool take turns. */
export async function awaitPool({ context: { db, store }, writes }: ImportRun): Promise<void> {
  if (writes) await db.execute(sql`select pg_advisory_xact_lock(hashtext(${`import ${store.poolId}`}))`);
}

/** By email. */
export async function readAccounts(run: ImportRun, emails: string[]): Promise<Map<string, StoredAccount>> {
  const { db } = run.context;
  const { id, email, firstName, lastName, groupId, customFields } = customers;
  const named = db
    .select({
      id,
      email,
      firstName,
      lastName,
      groupId,
      customFields,
      isInUse: sql<boolean>`(password_hash like '$argon2%') is true`,
    })
    .from(customers)
    .where(isAnyOf(email, emails));
  // So that none is deleted, or changes its email, before the import commits.
  const rows = await (run.writes ? named.for('key share') : named);
  const ids = rows.map((row) => row.id);
  const isOneOf = isAnyOf(sql`customer_id`, ids);
  const own = mustSpareSiblings(run)
    ? await db.execute<{ id: string }>(sql`
        select customer_id as id from store_customers where ${isOneOf} and is_by_choice
        union select customer_id from orders where ${isOneOf} and placed_by is null`)
    : rows;
  const ownIds = new Set(own.map((row) => row.id));
  return new Map(rows.map((row) => [row.email, { ...row, isForeign: !ownIds.has(row.id) }]));
}

export async function readPeople(run: ImportRun, emails: string[]): Promise<StoredPeople> {
  const { db } = run.context;
  const accounts = await readAccounts(run, emails);
  const byEmail = new Map<string, StoredCustomer>(
    [...accounts].map(([email, account]) => [email, { ...account, addresses: [], hasUnsubscribed: false }]),
  );
  const byId = new Map([...byEmail.values()].map((customer) => [customer.id, customer]));
  const isOneOf = isAnyOf(sql`customer_id`, [...byId.keys()]);
  const add = (id: string | null, facts: Partial<StoredCustomer>): unknown =>
    Object.assign(byId.get(id ?? '') ?? {}, facts);

  for (const { customerId, id, address, customFields, preferredAt } of await db
    .select()
    .from(customerAddresses)
    .where(isOneOf)) {
    byId.get(customerId)?.addresses.push({ id, address, customFields, preferredAt });
  }
  for (const { customerId, birthDate, gender } of await db.select().from(shopperProfiles).where(isOneOf)) {
    add(customerId, { birthDate: birthDate ?? undefined, gender: gender ?? undefined });
  }
  for (const { customerId, hasUnsubscribed } of await db.select().from(accountConsents).where(isOneOf)) {
    add(customerId, { hasUnsubscribed });
  }
  const { email, status } = consents;
  const standings = await db.select({ email, status }).from(consents).where(isAnyOf(email, emails));
  return { customers: byEmail, consents: new Map(standings.map((row) => [row.email, row.status])) };
}
