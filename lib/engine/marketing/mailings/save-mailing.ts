import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { MOST_TEMPLATE_LENGTH } from '@/lib/engine/mail/liquid';
import { isOwnCustomer } from '@/lib/engine/marketing/consent/may-mail';
import { onlyRow } from '@/lib/platform/db/columns';
import { imageKey, requireUploaded } from '@/lib/platform/files/images';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, requiredText, text } from '@/lib/platform/operations/fields';
import { found, invalidField, wrongState } from '@/lib/platform/operations/problem';
import { cleanRichText } from '@/lib/platform/text/rich-text';
import type { Mailing } from './audience';
import { sampleLetter } from './letter';
import { findMailing, lockMailing, mailingView, readMailing } from './read-mailings';
import { audiences, mailings, mailingTargets } from './schema';

export const buttonLink = text(2000).regex(/^(|\/(?!\/)\S*|https?:\/\/[^\s/]\S*)$/i, 'buttonLink');

const draftFields = z.object({
  subject: requiredText(200),
  body: requiredText(MOST_TEMPLATE_LENGTH).describe('HTML, with Liquid'),
  image: imageKey.nullable(),
  buttonLabel: text(60),
  buttonLink,
  audience: z.enum(audiences),
  target: text(255).nullable().describe("A customer's email, a group's or a segment's id, or a product's slug"),
  language: text(35).nullable().describe('Only for its readers. Null is for all.'),
});
type Draft = z.output<typeof draftFields>;
type Target = Omit<typeof mailingTargets.$inferInsert, 'mailingId'>;

const blankDraft = { image: null, buttonLabel: '', buttonLink: '', target: null, language: null };

async function targetOf({ db }: StoreContext, { audience, target }: Draft): Promise<Target | undefined> {
  if (audience === 'subscribers' || audience === 'customers') return undefined;
  if (!target) throw invalidField('target', 'required');
  const key = target.toLowerCase();
  const lookUps = {
    customer: sql`select id as "customerId" from customers where email = ${key} and ${isOwnCustomer}`,
    group: sql`select id as "groupId" from customer_groups where id::text = ${key}`,
    segment: sql`select id as "segmentId" from segments where id::text = ${key}`,
    watchers: sql`select id as "productId" from products join listings on product_id = id where slug = ${key}`,
  };
  const [row] = await db.execute<Target>(lookUps[audience]);
  if (!row) throw invalidField('target', audience === 'customer' ? 'notOwnCustomer' : 'unknownAudience');
  return row;
}

/** One that does not render its own preview is refused. */
async function checked(context: StoreContext, { target: _, ...draft }: Draft): Promise<Omit<Draft, 'target'>> {
  const { language, furtherLanguages } = context.store;
  const content = { ...draft, body: cleanRichText(draft.body) };
  const languages = [language, ...furtherLanguages];
  if (!content.body.replace(/<[^>]*>/g, '').trim()) throw invalidField('body', 'required');
  if (!draft.buttonLabel !== !draft.buttonLink)
    throw invalidField(draft.buttonLabel ? 'buttonLink' : 'buttonLabel', 'required');
  if (draft.language !== null && !languages.includes(draft.language))
    throw invalidField('language', 'oneOf', { choices: languages.join(', ') });
  await requireUploaded(draft.image, 'image');
  await sampleLetter(context, content);
  return content;
}

async function insertDraft({ db, now }: StoreContext, draft: Omit<Draft, 'target'>, target?: Target): Promise<Mailing> {
  const { subject, body, image, buttonLabel, buttonLink, audience, language } = draft;
  const values = { subject, body, image, buttonLabel, buttonLink, audience, language, createdAt: now };
  const mailing = onlyRow(await db.insert(mailings).values(values).returning());
  if (target) await db.insert(mailingTargets).values({ ...target, mailingId: mailing.id });
  return mailing;
}

/** `revision` is the one that the caller has read. */
export async function lockDraft(context: StoreContext, id: string, revision?: number): Promise<Mailing> {
  const mailing = found(await lockMailing(context, id));
  if (mailing.status !== 'draft') throw wrongState('mailingStarted');
  if (revision !== undefined && revision !== mailing.revision) throw wrongState('mailingChanged');
  return mailing;
}

export const revision = z.int().optional().describe('Refuses a draft that has been edited since this revision');

export const createMailing = defineOperation({
  name: 'createMailing',
  summary: 'Write the draft of a mailing',
  route: 'POST /admin/mailings',
  status: 201,
  access: { panel: 'mailings', right: 'insert' },
  input: draftFields.partial({ image: true, buttonLabel: true, buttonLink: true, target: true, language: true }),
  output: mailingView,
  async run(context, input) {
    const draft = overlaid({ ...input, ...blankDraft }, input);
    const target = await targetOf(context, draft);
    return readMailing(context, await insertDraft(context, await checked(context, draft), target));
  },
});

function overlaid(draft: Draft, change: Partial<Draft>): Draft {
  const fields = draftFields
    .keyof()
    .options.map((name) => [name, change[name] === undefined ? draft[name] : change[name]]);
  return Object.fromEntries(fields);
}

export const updateMailing = defineOperation({
  name: 'updateMailing',
  summary: 'Change the draft of a mailing',
  route: 'PATCH /admin/mailings/{id}',
  access: { panel: 'mailings', right: 'edit' },
  input: draftFields.partial().extend({ id, revision }),
  output: mailingView,
  before: readMailing,
  async run(context, { id, revision, ...change }) {
    const { db } = context;
    const mailing = await lockDraft(context, id, revision);
    const draft = overlaid(await readMailing(context, { id }), change);
    const target = await targetOf(context, draft);
    await db
      .update(mailings)
      .set({ ...(await checked(context, draft)), revision: mailing.revision + 1 })
      .where(eq(mailings.id, id));
    await db.delete(mailingTargets).where(eq(mailingTargets.mailingId, id));
    if (target) await db.insert(mailingTargets).values({ ...target, mailingId: id });
    return readMailing(context, { id });
  },
});

export const duplicateMailing = defineOperation({
  name: 'duplicateMailing',
  summary: 'Start a draft with the content and the audience of another mailing',
  route: 'POST /admin/mailings/{id}/duplicate',
  status: 201,
  access: { panel: 'mailings', right: 'insert' },
  input: z.object({ id }),
  output: mailingView,
  async run(context, { id }) {
    const [target] = await context.db.select().from(mailingTargets).where(eq(mailingTargets.mailingId, id));
    return readMailing(context, await insertDraft(context, await findMailing(context, id), target));
  },
});

export const deleteMailing = defineOperation({
  name: 'deleteMailing',
  summary: 'Delete a mailing that is not being sent. Its links to unsubscribe go on working.',
  route: 'DELETE /admin/mailings/{id}',
  access: { panel: 'mailings', right: 'delete' },
  input: z.object({ id }),
  output: z.object({}),
  before: readMailing,
  async run(context, { id }) {
    if (found(await lockMailing(context, id)).status === 'sending') throw wrongState('mailingSending');
    await context.db.delete(mailings).where(eq(mailings.id, id));
    return {};
  },
});
