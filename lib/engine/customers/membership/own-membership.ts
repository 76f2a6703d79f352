import { desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { customerGroups } from '@/lib/engine/customers/schema';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { signedIn } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id } from '@/lib/platform/operations/fields';
import { pricesOfGroup } from './group-prices';
import { applicationFacts, groupTitle, toApplicationFacts } from './read-applications';
import { groupApplications, groupTerms } from './schema';

const shopGroup = z.object({
  id,
  name: z.string(),
  invitation: z.string(),
  hasOwnPrices: z.boolean(),
  isTaxExempt: z.boolean().describe('An application for it needs a tax number'),
});

export const ownApplication = applicationFacts.extend({ group: z.string().describe('Its name') });

const membership = z.object({
  group: shopGroup.nullable().describe('Null too for a group that the store has given no name for shoppers'),
  application: ownApplication.nullable().describe('The latest, while it waits or stands declined'),
  openGroups: z.array(shopGroup).describe('The others, as far as they take applications'),
});

export type ShopGroup = z.output<typeof shopGroup>;
export type OwnApplication = z.output<typeof ownApplication>;
export type Membership = z.output<typeof membership>;

/** The newest first. */
export async function readOwnApplications(
  { db, actor, language }: StoreContext,
  limit = 1000,
): Promise<OwnApplication[]> {
  const rows = await db
    .select({ application: groupApplications, group: groupTitle(language) })
    .from(groupApplications)
    .innerJoin(customerGroups, eq(customerGroups.id, groupApplications.groupId))
    .leftJoin(groupTerms, eq(groupTerms.groupId, groupApplications.groupId))
    .where(eq(groupApplications.customerId, signedIn(actor, 'customer').id))
    .orderBy(desc(groupApplications.createdAt))
    .limit(limit);
  return rows.map(({ application, group }) => ({ ...toApplicationFacts(application), group }));
}

export const getMyMembership = defineOperation({
  name: 'getMyMembership',
  summary: "Read one's customer group, how one's application stands, and the groups that one can apply for",
  route: 'GET /me/membership',
  access: 'account-owner',
  input: z.object({}),
  output: membership,
  async run(context) {
    const { db, store, actor, language } = context;
    const { groupId } = signedIn(actor, 'customer');
    const [rows, [latest]] = await Promise.all([
      db
        .select({ terms: groupTerms, name: groupTitle(language) })
        .from(groupTerms)
        .innerJoin(customerGroups, eq(customerGroups.id, groupTerms.groupId))
        .orderBy(sql`lower(${customerGroups.name})`),
      readOwnApplications(context, 1),
    ]);
    const toShopGroup = ({ terms, name }: (typeof rows)[number]): ShopGroup => ({
      id: terms.groupId,
      name,
      invitation: inLanguage(terms.invitation, language),
      hasOwnPrices: pricesOfGroup(store, terms.groupId).priceList !== undefined,
      isTaxExempt: terms.isTaxExempt,
    });
    // A group's name can be what staff say among themselves, so it shows only once the store has offered the group.
    const own = rows.find(
      ({ terms }) =>
        terms.groupId === groupId &&
        (terms.takesApplications || inLanguage(terms.title, language) || latest?.groupId === groupId),
    );
    const stands = latest?.status === 'waiting' || (latest?.status === 'declined' && latest.groupId !== groupId);
    return {
      group: own ? toShopGroup(own) : null,
      application: stands ? latest : null,
      openGroups: rows.filter(({ terms }) => terms.takesApplications && terms.groupId !== groupId).map(toShopGroup),
    };
  },
});
