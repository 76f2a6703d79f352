import { type SQL, sql } from 'drizzle-orm';
import { customers } from '@/lib/engine/customers/schema';
import { isOwnCustomer } from '@/lib/engine/marketing/consent/may-mail';
import { chosenSections, given, hasRows, incoming, type Landing } from '@/lib/engine/transfer/archive/landing';
import { type Section, sections } from '@/lib/engine/transfer/archive/sections';
import { mustSpareSiblings } from '@/lib/engine/transfer/customers/stored-customers';

const ofSiblings = (column: 'id' | 'email'): SQL =>
  sql`(select ${sql.identifier(column)} from customers where not ${isOwnCustomer})`;

/** Over `given`: the row would tie a sibling's customer to this store. */
function claimsOne({ name, treatment, shape }: Section): SQL | undefined {
  if (name === 'mail_consents') return sql`given.unsubscribed_at is null and given.email in ${ofSiblings('email')}`;
  const reference = shape.references.find(({ table }) => table === customers);
  if (!reference || treatment.sharing !== 'follows' || treatment.isMereNote) return undefined;
  return sql`${given(reference.column)} in ${ofSiblings('id')}`;
}

/**
 * Such a row would make the account this store's own, to mail and to take along when it leaves the pool. An order stays,
 * as a guest's. This goes before any write, or one row of the archive could vouch for another.
 */
export async function spareSiblingsCustomers(landing: Landing): Promise<void> {
  const { db, run } = landing;
  if (!mustSpareSiblings(run)) return;
  let count = 0;
  for (const section of chosenSections(landing, sections)) {
    const claims = hasRows(landing, section) && claimsOne(section);
    if (!claims) continue;
    const change = section.name === 'orders' ? sql`customer_id = null` : sql`fate = 'skipped'`;
    const [spared] = await db.execute<{ count: number }>(sql`
      with spared as (update ${incoming(section)} given set ${change} where ${claims} returning 1)
      select count(*)::int from spared`);
    count += spared?.count ?? 0;
  }
  if (count > 0) run.findings.warn(1, 'archiveSiblingsCustomers', { count });
}
