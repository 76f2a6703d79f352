import { eq, sql } from 'drizzle-orm';
import { customerGroups } from '@/lib/engine/customers/schema';
import { alertStaff, sendMail, storeSource } from '@/lib/engine/mail/send-mail';
import type { TemplateSlot } from '@/lib/engine/mail/template-editing';
import { linesOfText } from '@/lib/engine/mail/variables';
import { offeredLanguage, urlInLanguage } from '@/lib/platform/i18n/language-paths';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { groupTitle, type StaffApplication } from './read-applications';
import { groupTerms } from './schema';

export const MEMBERSHIP_PATH = '/account/membership';

export const decisions = ['approved', 'declined'] as const;
export type Decision = (typeof decisions)[number];

export const decisionTemplateCode = (decision: Decision, mailCode: string): string => `group-${decision}-${mailCode}`;

/** Over `group_terms`: an answer may yet have to be sent. */
export const hasOwnMails = sql<boolean>`(group_terms.takes_applications
  or exists (select from group_applications where group_id = group_terms.group_id and status = 'waiting'))`;

const ofGroup = eq(customerGroups.id, groupTerms.groupId);

export async function groupTemplateSlots(context: StoreContext): Promise<TemplateSlot[]> {
  const { t } = readerOf(context);
  const groups = await context.db
    .select({ name: customerGroups.name, title: groupTitle(context.language), mailCode: groupTerms.mailCode })
    .from(groupTerms)
    .innerJoin(customerGroups, ofGroup)
    .where(hasOwnMails)
    .orderBy(sql`lower(${customerGroups.name})`);
  return groups.flatMap(({ name, title, mailCode }) =>
    decisions.map((decision) => ({
      code: decisionTemplateCode(decision, mailCode),
      kind: `group-${decision}` as const,
      status: title,
      name: t(`admin.groups.mails.${decision}Name`, { group: name }),
      purpose: t(`admin.groups.mails.${decision}Purpose`),
    })),
  );
}

function variablesOf({ customer, company, taxNumber, note }: StaffApplication, url: string): object {
  const { firstName, lastName, email } = customer;
  return {
    customer: { firstName, lastName, email },
    application: { company, taxNumber, note: linesOfText(note), url },
  };
}

export function tellStaffOfApplication(context: StoreContext, application: StaffApplication): Promise<void> {
  return alertStaff(context, 'staff-application', {
    ...variablesOf(application, `${context.store.url}/admin/group-applications/${application.id}`),
    group: { name: application.group },
  });
}

export async function mailDecision(
  { db, store }: StoreContext,
  application: StaffApplication,
  decision: Decision,
  askedIn: string,
): Promise<void> {
  const language = offeredLanguage(store, askedIn);
  const [group] = await db
    .select({ title: groupTitle(language), mailCode: groupTerms.mailCode })
    .from(groupTerms)
    .innerJoin(customerGroups, ofGroup)
    .where(eq(groupTerms.groupId, application.groupId));
  const { title, mailCode } = found(group);
  const variables = {
    ...variablesOf(application, urlInLanguage(store, language, MEMBERSHIP_PATH)),
    group: { name: title },
    comment: linesOfText(application.comment),
  };
  await sendMail(
    db,
    storeSource(store, language),
    `group-${decision}`,
    [{ to: application.customer.email, variables }],
    decisionTemplateCode(decision, mailCode),
  );
}
