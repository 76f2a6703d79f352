import { sql } from 'drizzle-orm';
import { mallDb } from '@/lib/platform/db/handles';
import type { StoreContext } from '@/lib/platform/operations/define';

/**
 * For an account that is being deleted. It closes at every store of its pool, so this needs the mall's handle and commits
 * by itself. A refusal stays, and so does a subscription that the account never proved.
 */
export async function eraseConsentsOf(
  { store }: StoreContext,
  { id, email }: { id: string; email: string },
): Promise<void> {
  const isOwn = sql`pool_id = ${store.poolId}::uuid and customer_id = ${id}::uuid`;
  // A store with a database of its own is not among that database's `stores`.
  const poolStores = sql`select ${store.id}::uuid union select id from stores where pool_id = ${store.poolId}::uuid`;
  await mallDb(store.database).execute(sql`
    with own as (
      select store_id, consent.id from account_consents account join mail_consents consent using (store_id)
      where ${isOwn} and (email, status) in ((confirmed_for, 'subscribed'), (asked_for, 'pending'))
      union select store_id, id from mail_consents
      where store_id in (${poolStores}) and email = ${email} and status = 'none'
      union select store_id, id from mail_consents former
      where (store_id, id) in (select store_id, consent_id from mailing_recipients where ${isOwn}) and status = 'none'
        and not exists (select from customers where pool_id = ${store.poolId}::uuid and email = former.email)
    ), erased as (
      delete from mail_consents where (store_id, id) in (select * from own) returning store_id, stop_token
    )
    update mails set is_withdrawn = true where (store_id, id) in (
      select store_id, mails.id from mails join erased using (store_id)
      where sent_at is null and one_click_url like '%/' || stop_token for update of mails skip locked)`);
}
