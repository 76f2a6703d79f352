import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { onlyRow } from '@/lib/platform/db/columns';
import type { Db } from '@/lib/platform/db/handles';
import { languageCode } from '@/lib/platform/i18n/language-codes';
import { translatorFor, type Wording } from '@/lib/platform/i18n/messages';
import { hasMailServer, postMail } from '@/lib/platform/mail/post-mail';
import { email, id, requiredText } from '@/lib/platform/operations/fields';
import type { Page } from '@/lib/platform/operations/paging';
import { type listInput, sliceToPage } from '@/lib/platform/operations/paging';
import { found, invalidField } from '@/lib/platform/operations/problem';
import type { MailKind } from './kinds';
import { linkKinds, shippedTemplate, signInKinds, stoppableKinds } from './kinds';
import type { Letter } from './layout';
import { MOST_TEMPLATE_LENGTH, TemplateFault } from './liquid';
import { mailTemplates, mallMailTemplates } from './schema';
import type { MailSource } from './send-mail';
import { brandOf, compose, rewordedTemplate } from './send-mail';
import { partSnippets, snippet, variableSnippets } from './snippets';
import { sampleVariables } from './variables';

// What a store's templates and the mall's have in common. Which of the two is meant follows from the source.

export const templateKey = z.object({
  code: requiredText(80),
  language: languageCode.optional().describe("The store's own, unless given"),
});

export const templateDraft = templateKey.extend({
  subject: requiredText(300),
  body: requiredText(MOST_TEMPLATE_LENGTH),
});

export const templateSummary = z.object({
  code: z.string(),
  name: z.string(),
  purpose: z.string(),
  isReworded: z.boolean(),
});

export const templateView = templateSummary.extend({
  language: z.string(),
  subject: z.string(),
  body: z.string(),
  variables: z.array(snippet),
  parts: z.array(snippet).describe('Ready-made blocks'),
  isMalls: z.boolean().describe("The mall's template is used instead, because the store shares its customers"),
});

export const letterView = z.object({
  subject: z.string(),
  html: z.string(),
  body: z.string().describe('The text part'),
});

export type TemplateSummary = z.output<typeof templateSummary>;
export type TemplateView = z.output<typeof templateView>;
export type TemplateDraft = z.output<typeof templateDraft>;
type TemplateKey = z.output<typeof templateKey>;

/** A template that can be edited. */
export interface TemplateSlot extends Omit<TemplateSummary, 'isReworded'> {
  kind: MailKind;
  /** The name of the order status, or of the customer group, that it is for. */
  status?: string;
}

/** The templates of one store, or of the mall. */
export interface TemplateShelf {
  db: Db;
  now: Date;
  source: MailSource;
  slots: TemplateSlot[];
}

export function slotFor(kind: MailKind, { messages }: Wording): TemplateSlot {
  const { name, purpose } = messages.mailTemplates[kind];
  return { code: kind, kind, name, purpose };
}

const tableOf = ({ source }: TemplateShelf): typeof mailTemplates | typeof mallMailTemplates =>
  source.store ? mailTemplates : mallMailTemplates;
const slotAt = ({ slots }: TemplateShelf, code: string): TemplateSlot =>
  found(slots.find((slot) => slot.code === code));

export async function listTemplates(
  shelf: TemplateShelf,
  { q = '', ...paging }: z.output<typeof listInput>,
): Promise<Page<TemplateSummary>> {
  const table = tableOf(shelf);
  const reworded = new Set((await shelf.db.select({ code: table.code }).from(table)).map(({ code }) => code));
  const matching = shelf.slots.filter(({ name }) => name.toLowerCase().includes(q.toLowerCase()));
  return sliceToPage(
    matching.map(({ code, name, purpose }) => ({ code, name, purpose, isReworded: reworded.has(code) })),
    paging,
  );
}

export async function readTemplate(
  shelf: TemplateShelf,
  { code, language = shelf.source.language }: TemplateKey,
): Promise<TemplateView> {
  const { db, now } = shelf;
  const source = { ...shelf.source, language };
  const { kind, status, ...slot } = slotAt(shelf, code);
  const { name, url, email } = await brandOf(db, source, kind);
  const own = await rewordedTemplate(db, tableOf(shelf), [code], language);
  const { subject, body } =
    own ?? (await rewordedTemplate(db, tableOf(shelf), [kind], language)) ?? shippedTemplate(kind, language);
  return {
    ...slot,
    ...{ language, subject, body },
    isReworded: own !== undefined,
    variables: variableSnippets({ ...sampleVariables(kind, source, now, status), store: { name, url, email } }),
    parts: partSnippets(kind, source.language),
    isMalls: signInKinds.includes(kind) && source.store?.sharesCustomers === true,
  };
}

export async function previewTemplate(shelf: TemplateShelf, draft: TemplateDraft): Promise<Letter> {
  const source = { ...shelf.source, language: draft.language ?? shelf.source.language };
  const { kind, status } = slotAt(shelf, draft.code);
  const brand = await brandOf(shelf.db, source, kind);
  const marked = `${brand.url}/?sample-link`;
  const isStoppable = stoppableKinds.includes(kind);
  const variables = {
    ...sampleVariables(kind, source, shelf.now, status),
    ...(linkKinds.includes(kind) && { link: marked }),
    ...(isStoppable && { stopLink: marked }),
  };
  try {
    const letter = compose(draft, variables, brand, source.language);
    if (!letter.subject) throw invalidField('subject', 'required');
    if (linkKinds.includes(kind) && !letter.html.includes(marked)) throw invalidField('body', 'linkMissing');
    if (isStoppable && !letter.html.includes(marked)) throw invalidField('body', 'stopLinkMissing');
    // An outbox shows its subjects to staff who may not open the mail.
    if (letter.subject.includes(marked)) throw invalidField('subject', 'linkInSubject');
    return letter;
  } catch (error) {
    throw error instanceof TemplateFault ? invalidField(error.part, 'template', { reason: error.message }) : error;
  }
}

export async function resetTemplate(
  shelf: TemplateShelf,
  { code, language = shelf.source.language }: TemplateKey,
): Promise<TemplateView> {
  const table = tableOf(shelf);
  await shelf.db.delete(table).where(and(eq(table.code, code), eq(table.language, language)));
  return readTemplate(shelf, { code, language });
}

/** One that does not render its own preview is refused. */
export async function saveTemplate(shelf: TemplateShelf, draft: TemplateDraft): Promise<TemplateView> {
  await previewTemplate(shelf, draft);
  const { language } = await resetTemplate(shelf, draft);
  await shelf.db.insert(tableOf(shelf)).values({ ...draft, language });
  return readTemplate(shelf, draft);
}

export const testMailInput = templateDraft.extend({ to: email });
export const testMailOutput = z.object({
  id,
  email: z.string(),
  isQueued: z.boolean().describe('False if there is no mail server'),
});

export async function sendTestMail(
  shelf: TemplateShelf,
  { to, ...draft }: z.output<typeof testMailInput>,
): Promise<z.output<typeof testMailOutput>> {
  const { db, source } = shelf;
  const letter = await previewTemplate(shelf, draft);
  const storeId = source.store?.id ?? null;
  const subject = translatorFor(source.language)('mailLabels.test', { subject: letter.subject });
  const ids = await postMail(db, storeId, [
    { ...letter, subject, sender: source.name, recipient: to, hasSignInLink: false, isMalls: !storeId },
  ]);
  return { id: onlyRow(ids), email: to, isQueued: await hasMailServer(db, storeId) };
}
