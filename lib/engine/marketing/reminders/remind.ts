import { type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { quantitiesIn } from '@/lib/engine/cart/cart-rows';
import { readWares } from '@/lib/engine/cart/wares';
import { sendMail, storeSource } from '@/lib/engine/mail/send-mail';
import { hasBeenHere, hasUnsubscribed } from '@/lib/engine/marketing/consent/may-mail';
import { queueForStores } from '@/lib/engine/marketing/sweep';
import { offeredLanguage, urlInLanguage } from '@/lib/platform/i18n/language-paths';
import { stopLinksFor } from '@/lib/platform/mail/one-click';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';

/** A minute's worth, which is all that an order's mail can find ahead of it in the outbox. */
const CARTS_PER_JOB = 25;
/** Turning the reminder on does not wake carts that have long been due. */
const STALE_HOURS = 48;
/** Anyone can type a stranger's address into any number of carts. */
const QUIET_DAYS = 7;

const nothing = z.object({});
const at = (now: Date): SQL => sql`${now.toISOString()}::timestamptz`;

/** It names each store's rows itself, since the sweep runs it over all stores. */
const dueCarts = (now: Date): SQL => sql`
  select carts.* from reminder_settings settings join carts using (store_id)
  where settings.is_on and carts.ordered_at is null and (carts.customer_id is not null or carts.email is not null)
    and carts.updated_at between ${at(now)} - make_interval(hours => settings.delay_hours + ${STALE_HOURS})
      and ${at(now)} - make_interval(hours => settings.delay_hours)
    and exists (select from cart_lines line where (line.store_id, line.cart_id) = (carts.store_id, carts.id))
    and not exists (select from cart_reminders had where (had.store_id, had.cart_id) = (carts.store_id, carts.id))`;

type LeftCart = {
  id: string;
  token: string;
  email: string;
  firstName: string | null;
  language: string | null;
};

/** Gives the due carts their one turn, and answers those whose owners may be mailed. */
async function takeDueCarts({ db, now }: StoreContext): Promise<LeftCart[]> {
  return db.execute<LeftCart>(sql`
    with due as (
      ${dueCarts(now)} order by carts.updated_at desc limit ${CARTS_PER_JOB}
    ), taken as (
      insert into cart_reminders (cart_id) select id from due on conflict do nothing returning cart_id, token
    )
    select due.id, taken.token, owner.email, customers.first_name as "firstName",
      coalesce(customers.language, consent.language) as language
    from taken join due on due.id = taken.cart_id
      left join customers on customers.id = due.customer_id
      cross join lateral (select coalesce(customers.email, due.email) as email) as owner
      left join customers namesake on namesake.email = owner.email
      left join mail_consents consent on consent.email = owner.email
    where (due.customer_id is null or ${hasBeenHere})
      and not ${hasUnsubscribed(sql`owner.email`, sql`namesake.id`)}
      and (consent.status = 'subscribed' or (select audience from reminder_settings) = 'everyone')
      and not exists (select from orders where orders.created_at >= due.updated_at
        and (orders.email = owner.email or orders.customer_id = due.customer_id))
      and not exists (select from carts later where later.customer_id = due.customer_id
        and later.ordered_at is null and later.updated_at > due.updated_at)
    order by due.updated_at desc`);
}

async function remind(context: StoreContext, { id, token, email, firstName, ...cart }: LeftCart): Promise<void> {
  const { db, store, now } = context;
  const language = offeredLanguage(store, cart.language);
  const quantities = await quantitiesIn(db, id);
  const wares = await readWares({ ...context, language }, [...quantities.keys()]);
  const lines = [...quantities].flatMap(([variantId, quantity]) => {
    const ware = wares.get(variantId);
    if (!ware?.published || ware.available <= 0) return [];
    return { name: ware.name, options: Object.values(ware.options).filter(Boolean).join(' / '), quantity };
  });
  if (lines.length === 0) return;
  const [consent] = await db.execute<{ stopToken: string }>(sql`
    insert into mail_consents (email, is_mailed, reminded_at) values (${email}, true, ${at(now)})
    on conflict (store_id, email) do update set is_mailed = true, reminded_at = excluded.reminded_at
    where mail_consents.unsubscribed_at is null
      and coalesce(mail_consents.reminded_at < ${at(now)} - make_interval(days => ${QUIET_DAYS}), true)
    returning stop_token as "stopToken"`);
  if (!consent) return;
  const { stopLink, oneClickUrl } = stopLinksFor(store, language, 'mailings', consent.stopToken);
  const link = urlInLanguage(store, language, `/cart/reminder/${token}`);
  await sendMail(db, storeSource(store, language), 'cart-reminder', [
    { to: email, oneClickUrl, variables: { customer: { firstName }, cart: { lines }, link, stopLink } },
  ]);
}

export const remindOfCarts = defineOperation({
  name: 'remindOfCarts',
  summary: 'Remind shoppers of the carts that they have left',
  access: 'system',
  input: nothing,
  output: nothing,
  async run(context) {
    if (context.store.status === 'active') for (const cart of await takeDueCarts(context)) await remind(context, cart);
    return {};
  },
});

export const findLeftCarts = defineOperation({
  name: 'findLeftCarts',
  summary: 'Queue reminders for every store where a cart is due one',
  scope: 'mall',
  access: 'system',
  schedule: '* * * * *',
  input: nothing,
  output: nothing,
  async run({ now }) {
    await queueForStores(remindOfCarts, (db) =>
      db.execute<{ storeId: string }>(sql`select distinct store_id as "storeId" from (${dueCarts(now)}) as due`),
    );
    return {};
  },
});
