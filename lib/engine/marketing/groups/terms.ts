import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { updatePriceList } from '@/lib/engine/catalog/prices/save-price-list';
import { priceListGroups, priceLists } from '@/lib/engine/catalog/prices/schema';
import { decisionTemplateCode, hasOwnMails } from '@/lib/engine/customers/membership/application-mail';
import { groupTerms } from '@/lib/engine/customers/membership/schema';
import { customerGroups } from '@/lib/engine/customers/schema';
import { updateTaxRate } from '@/lib/engine/tax/rates';
import { inLanguage, withText } from '@/lib/platform/i18n/localized';
import { isAllowed } from '@/lib/platform/operations/access';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, text } from '@/lib/platform/operations/fields';
import { found, invalidField, Problem } from '@/lib/platform/operations/problem';

export const termLimits = { title: 100, exemptionNote: 150, invitation: 2000 };

const termsView = z.object({
  id,
  name: z.string(),
  priceList: z.object({ id, name: z.string() }).nullable(),
  isTaxExempt: z.boolean(),
  exemptionNote: z.string(),
  takesApplications: z.boolean(),
  title: z.string(),
  invitation: z.string(),
  mailTemplates: z
    .object({ approved: z.string(), declined: z.string() })
    .nullable()
    .describe('Their codes, while the group takes applications or one waits'),
});

export type GroupTermsView = z.output<typeof termsView>;

async function readTerms({ db, language }: StoreContext, { id }: { id: string }): Promise<GroupTermsView> {
  const [row] = await db
    .select({
      name: customerGroups.name,
      terms: groupTerms,
      priceList: { id: priceLists.id, name: priceLists.name },
      hasOwnMails,
    })
    .from(customerGroups)
    .leftJoin(groupTerms, eq(groupTerms.groupId, customerGroups.id))
    .leftJoin(priceListGroups, eq(priceListGroups.groupId, customerGroups.id))
    .leftJoin(priceLists, eq(priceLists.id, priceListGroups.priceListId))
    .where(eq(customerGroups.id, id));
  const { name, terms, priceList, hasOwnMails: hasMails } = found(row);
  return {
    ...{ id, name, priceList },
    isTaxExempt: terms?.isTaxExempt ?? false,
    exemptionNote: inLanguage(terms?.exemptionNote ?? {}, language),
    takesApplications: terms?.takesApplications ?? false,
    title: inLanguage(terms?.title ?? {}, language),
    invitation: inLanguage(terms?.invitation ?? {}, language),
    mailTemplates:
      terms && hasMails
        ? {
            approved: decisionTemplateCode('approved', terms.mailCode),
            declined: decisionTemplateCode('declined', terms.mailCode),
          }
        : null,
  };
}

export const getGroupTerms = defineOperation({
  name: 'getGroupTerms',
  summary: "Read a customer group's terms in this store",
  route: 'GET /admin/customer-groups/{id}/terms',
  access: { panel: 'groups', right: 'read' },
  input: z.object({ id }),
  output: termsView,
  run: readTerms,
});

async function choosePriceList(context: StoreContext, groupId: string, priceListId: string | null): Promise<void> {
  const { db, actor, store } = context;
  if (!isAllowed(actor, updatePriceList, store)) throw new Problem('forbidden', { reason: 'refusals.groupPriceList' });
  if (priceListId) {
    // The lock keeps it from being opened to everyone meanwhile.
    const [list] = await db.select().from(priceLists).where(eq(priceLists.id, priceListId)).for('share');
    if (!list || list.isPublic) throw invalidField('priceListId', 'notAGroupList');
  }
  await db.delete(priceListGroups).where(eq(priceListGroups.groupId, groupId));
  if (priceListId) await db.insert(priceListGroups).values({ groupId, priceListId });
}

export const updateGroupTerms = defineOperation({
  name: 'updateGroupTerms',
  summary: "Set a customer group's price list, tax exemption and applications, in this store alone",
  route: 'PATCH /admin/customer-groups/{id}/terms',
  access: { panel: 'groups', right: 'edit' },
  input: z.object({
    id,
    priceListId: id.nullish().describe('Changing it also takes the right to edit price lists'),
    isTaxExempt: z.boolean().optional().describe('Changing it also takes the right to edit tax rates'),
    exemptionNote: text(termLimits.exemptionNote).optional().describe('Stands where the tax would'),
    takesApplications: z.boolean().optional(),
    title: text(termLimits.title).optional().describe("What shoppers call it, if not by the group's name"),
    invitation: text(termLimits.invitation).optional().describe('Above the form for applying'),
  }),
  output: termsView,
  before: readTerms,
  async run(context, { id, priceListId, isTaxExempt, takesApplications, title, exemptionNote, invitation }) {
    const { db, actor, store, language } = context;
    const before = await readTerms(context, { id });
    if (priceListId !== undefined && priceListId !== (before.priceList?.id ?? null))
      await choosePriceList(context, id, priceListId);

    // Makes the row if there is none, and locks it.
    const [row] = await db
      .insert(groupTerms)
      .values({ groupId: id })
      .onConflictDoUpdate({
        target: [groupTerms.storeId, groupTerms.groupId],
        set: { groupId: sql`excluded.group_id` },
      })
      .returning();
    const stored = found(row);
    if ((isTaxExempt ?? stored.isTaxExempt) !== stored.isTaxExempt && !isAllowed(actor, updateTaxRate, store))
      throw new Problem('forbidden', { reason: 'refusals.groupExemption' });
    await db
      .update(groupTerms)
      .set({
        ...{ isTaxExempt, takesApplications },
        title: withText(stored.title, language, title),
        exemptionNote: withText(stored.exemptionNote, language, exemptionNote),
        invitation: withText(stored.invitation, language, invitation),
      })
      .where(eq(groupTerms.groupId, id));
    context.invalidate(`settings:${store.id}`);
    return readTerms(context, { id });
  },
});
