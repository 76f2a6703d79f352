import { and, eq, inArray, isNotNull, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { hashToken } from '@/lib/engine/access/login-tokens';
import { customerSignedIn } from '@/lib/engine/customers/events';
import { ownsProfile, shopperOf } from '@/lib/engine/segments/facts';
import { folded } from '@/lib/engine/segments/grammar';
import { shopperProfiles, shopperViews } from '@/lib/engine/segments/schema';
import { randomToken } from '@/lib/platform/config/secrets';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { defineOperation, type Features, type StoreContext } from '@/lib/platform/operations/define';
import { requiredText, slug } from '@/lib/platform/operations/fields';
import { countAgainstAddress } from '@/lib/platform/operations/rate-limit';
import { changeProfile, type Profile } from './profiles';

/** Of products, of categories and of manufacturers each. */
export const MOST_VIEWS = 50;
export const BROWSING_DAYS = 90;

const visit = z.object({ product: slug, category: slug, manufacturer: slug, search: requiredText(200) }).partial();
export type Visit = z.output<typeof visit>;

export const recordsBrowsing = (store: Features): boolean => store.usesCustomerTags && store.recordsBrowsing;

const isAssisted = ({ actor }: StoreContext): boolean => actor.kind === 'customer' && actor.assistant !== undefined;

const isOfVisitor = ({ visitor }: StoreContext): SQL => ownsProfile({ customerId: null, groupId: null, visitor });

/** A product counts for its manufacturer and its categories, and a category for those above it. */
function thingsSeen({ product, category, manufacturer }: Visit): SQL {
  return sql`with recursive product as (
      select products.id, products.manufacturer_id from products join listings on listings.product_id = products.id
      where products.slug = ${product ?? null} and listings.published),
    trail as (
      select id, parent_id from categories where slug = ${category ?? null}
        or id in (select category_id from listing_categories where product_id = (select id from product))
      union select categories.id, categories.parent_id from categories join trail on categories.id = trail.parent_id)
    select id as product_id, null::uuid as category_id, null::uuid as manufacturer_id from product
    union all select null, id, null from trail
    union all select null, null, id from manufacturers
      where slug = ${manufacturer ?? null} or id = (select manufacturer_id from product)`;
}

/** `views` selects the three ids and the time. Answers whether any is new. The profile must be locked. */
async function addViews(db: Db, profileId: string, views: SQL): Promise<boolean> {
  const isOwn = eq(shopperViews.profileId, profileId);
  const before = await db.$count(shopperViews, isOwn);
  await db.execute(sql`
    insert into shopper_views (profile_id, product_id, category_id, manufacturer_id, viewed_at)
    select ${profileId}::uuid, * from (${views}) as seen
    on conflict on constraint shopper_views_once do update set viewed_at = greatest(shopper_views.viewed_at, excluded.viewed_at)`);
  const after = await db.$count(shopperViews, isOwn);
  if (after > MOST_VIEWS) {
    await db.execute(sql`delete from shopper_views where ${isOwn} and coalesce(product_id, category_id, manufacturer_id) in (
      select id from (select coalesce(product_id, category_id, manufacturer_id) as id,
        row_number() over (partition by product_id is null, category_id is null order by viewed_at desc) as place
        from shopper_views where ${isOwn}) as ranked where place > ${MOST_VIEWS})`);
  }
  return after > before;
}

/** What was browsed as a guest becomes the customer's, and the visitor's token stands for nothing any more. */
async function adoptVisitor(context: StoreContext, own: Profile): Promise<void> {
  const { db, now } = context;
  if (!context.visitor) return;
  const [guest] = await db.select().from(shopperProfiles).where(isOfVisitor(context)).for('update');
  if (!guest) return;
  const views = sql`select product_id, category_id, manufacturer_id, viewed_at from shopper_views where profile_id = ${guest.id}`;
  await addViews(db, own.id, views);
  const { lastSearch, searchedAt } = Number(guest.searchedAt) > Number(own.searchedAt) ? guest : own;
  await db
    .update(shopperProfiles)
    .set({ lastSearch, searchedAt, browsedAt: now })
    .where(eq(shopperProfiles.id, own.id));
  await db.delete(shopperProfiles).where(eq(shopperProfiles.id, guest.id));
}

export const noteSignIn = customerSignedIn.listener(async (context, { customerId }) => {
  const { db, store, now } = context;
  if (store.usesCustomerTags) await adoptVisitor(context, await changeProfile(db, customerId, { signedInAt: now }));
});

/** Locked. A guest whose token is unknown gets a new one, so that nobody chooses their own. */
async function browsingProfile(context: StoreContext): Promise<{ profile: Profile; visitor: string | null }> {
  const { db, now, address } = context;
  const { customerId } = shopperOf(context);
  if (customerId) return { profile: await changeProfile(db, customerId, { browsedAt: now }), visitor: null };
  const [known] = await db.update(shopperProfiles).set({ browsedAt: now }).where(isOfVisitor(context)).returning();
  if (known) return { profile: known, visitor: context.visitor ?? null };

  if (address) await countAgainstAddress('newVisitor', address);
  const visitor = randomToken();
  const added = await db
    .insert(shopperProfiles)
    .values({ tokenHash: hashToken(visitor), browsedAt: now })
    .returning();
  return { profile: onlyRow(added), visitor };
}

export const recordBrowsing = defineOperation({
  name: 'recordBrowsing',
  summary: 'Record what a shopper viewed or searched for. Call it only with their consent.',
  route: 'POST /browsing',
  access: 'public',
  audit: 'never',
  input: visit,
  output: z.object({
    visitor: z.string().nullable().describe('For a guest, to be sent back in the `Galleria-Visitor` header'),
    isNew: z.boolean().describe('Their tags have changed, and so may their banners'),
  }),
  async run(context, { search, ...viewed }) {
    const { db, store, now, actor } = context;
    if (!recordsBrowsing(store) || isAssisted(context) || actor.kind === 'staff')
      return { visitor: null, isNew: false };
    const { profile, visitor } = await browsingProfile(context);
    const views = sql`select *, ${now.toISOString()}::timestamptz from (${thingsSeen(viewed)}) as things`;
    const sawMore = Object.keys(viewed).length > 0 && (await addViews(db, profile.id, views));
    const lastSearch = search && folded(search);
    if (lastSearch)
      await db.update(shopperProfiles).set({ lastSearch, searchedAt: now }).where(eq(shopperProfiles.id, profile.id));
    return { visitor, isNew: sawMore || (lastSearch !== undefined && lastSearch !== profile.lastSearch) };
  },
});

export const forgetBrowsing = defineOperation({
  name: 'forgetBrowsing',
  summary: 'Erase what this store has recorded of the views and searches of a customer, and of their visitor token',
  route: 'DELETE /browsing',
  access: 'public',
  audit: 'never',
  input: z.object({}),
  output: z.object({}),
  async run(context) {
    const { db } = context;
    // A choice made in the browser of a member of staff is not the customer's.
    const isOwn = or(isOfVisitor(context), isAssisted(context) ? undefined : ownsProfile(shopperOf(context)));
    const cleared = await db
      .update(shopperProfiles)
      .set({ lastSearch: null, searchedAt: null, browsedAt: null })
      .where(isOwn)
      .returning({ id: shopperProfiles.id });
    const ids = cleared.map(({ id }) => id);
    await db.delete(shopperViews).where(inArray(shopperViews.profileId, ids));
    await db.delete(shopperProfiles).where(and(isOwn, isNotNull(shopperProfiles.tokenHash)));
    return {};
  },
});
