import { sql } from 'drizzle-orm';
import { customerIdOf } from '@/lib/engine/customers/ownership';
import { inLanguage } from '@/lib/platform/i18n/localized';
import { translatorFor } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { groupIdOf, isTaxExempt } from './group-prices';
import { groupTerms } from './schema';

/** Why this buyer pays no tax, with the tax number that this store approved for them. Null for one who does pay. */
export async function readExemptionNote(context: StoreContext): Promise<string | null> {
  if (!isTaxExempt(context)) return null;
  const { db, actor, language } = context;
  const [terms] = await db
    .select({
      note: groupTerms.exemptionNote,
      taxNumber: sql<string | null>`(
        select tax_number from group_applications approved
        where approved.group_id = group_terms.group_id and customer_id = ${customerIdOf(actor)} and status = 'approved'
        order by decided_at desc limit 1)`,
    })
    .from(groupTerms)
    .where(sql`${groupTerms.groupId} = ${groupIdOf(context)}`);
  const t = translatorFor(language);
  const reason = inLanguage(terms?.note ?? {}, language) || t('tax.exempt');
  return terms?.taxNumber ? t('tax.exemptWithNumber', { reason, number: terms.taxNumber }) : reason;
}
