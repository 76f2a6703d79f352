import { and, desc, eq, inArray, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { products } from '@/lib/engine/catalog/schema';
import { customerGroups, customers } from '@/lib/engine/customers/schema';
import { letterView } from '@/lib/engine/mail/template-editing';
import { consents } from '@/lib/engine/marketing/consent/schema';
import { segments } from '@/lib/engine/segments/schema';
import { columnInLanguage, contains } from '@/lib/platform/db/columns';
import { readerOf } from '@/lib/platform/i18n/messages';
import { hasMailServer } from '@/lib/platform/mail/post-mail';
import { failureText } from '@/lib/platform/mail/transport';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { listInput, offsetOf, type Paging, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { countAudience, type Mailing, reachView } from './audience';
import { sampleLetter } from './letter';
import { audiences, mailingRecipients, mailingStatuses, mailings, mailingTargets, outcomes } from './schema';

const MOST_MISSED_SHOWN = 100;

export const mailingView = z.object({
  id,
  subject: z.string(),
  body: z.string(),
  image: z.string().nullable(),
  buttonLabel: z.string(),
  buttonLink: z.string(),
  audience: z.enum(audiences),
  target: z.string().nullable().describe('What the audience names. Null if it names nothing, or that was deleted.'),
  targetName: z.string().nullable(),
  language: z.string().nullable(),
  revision: z.int(),
  status: z.enum(mailingStatuses),
  recipients: z.int().nullable().describe('Fixed when sending starts'),
  isPaused: z.boolean(),
  failure: z.string().nullable().describe('Why the mail server paused it'),
  createdAt: instant,
  startedAt: instant.nullable(),
  endedAt: instant.nullable(),
});
export type MailingView = z.output<typeof mailingView>;

async function readMailings(
  context: StoreContext,
  where: SQL | undefined,
  paging: Paging = { limit: 1 },
): Promise<MailingView[]> {
  const { db, language } = context;
  const rows = await db
    .select({
      mailing: mailings,
      target: sql<
        string | null
      >`coalesce(${customers.email}, ${customerGroups.id}::text, ${segments.id}::text, ${products.slug})`,
      targetName: sql<string | null>`coalesce(${customers.email}, ${customerGroups.name}, ${segments.name},
        nullif(${columnInLanguage(products.name, language)}, ''))`,
    })
    .from(mailings)
    .leftJoin(mailingTargets, eq(mailingTargets.mailingId, mailings.id))
    .leftJoin(customers, eq(customers.id, mailingTargets.customerId))
    .leftJoin(customerGroups, eq(customerGroups.id, mailingTargets.groupId))
    .leftJoin(segments, eq(segments.id, mailingTargets.segmentId))
    .leftJoin(products, eq(products.id, mailingTargets.productId))
    .where(where)
    .orderBy(desc(sql`coalesce(${mailings.startedAt}, ${mailings.createdAt})`), mailings.id)
    .limit(paging.limit)
    .offset(offsetOf(paging));
  return rows.map(({ mailing: { storeId: _, resumeAt, ...mailing }, ...target }) => ({
    ...mailing,
    ...target,
    isPaused: resumeAt !== null,
    failure: mailing.failure && failureText(mailing.failure, readerOf(context).t),
    createdAt: mailing.createdAt.toISOString(),
    startedAt: mailing.startedAt?.toISOString() ?? null,
    endedAt: mailing.endedAt?.toISOString() ?? null,
  }));
}

export async function readMailing(context: StoreContext, { id }: { id: string }): Promise<MailingView> {
  return found((await readMailings(context, eq(mailings.id, id)))[0]);
}

export async function findMailing({ db }: StoreContext, id: string): Promise<Mailing> {
  return found((await db.select().from(mailings).where(eq(mailings.id, id)))[0]);
}

/** Editing, starting, stopping and taking the next recipient all take turns on this. */
export async function lockMailing({ db }: StoreContext, id: string): Promise<Mailing | undefined> {
  return (await db.select().from(mailings).where(eq(mailings.id, id)).for('no key update'))[0];
}

export const listMailings = defineOperation({
  name: 'listMailings',
  summary: 'List the mailings, newest first',
  route: 'GET /admin/mailings',
  access: { panel: 'mailings', right: 'read' },
  input: listInput.extend({ status: z.enum(mailingStatuses).optional() }),
  output: pageOf(mailingView),
  async run(context, { q, status, ...paging }) {
    const where = and(status ? eq(mailings.status, status) : undefined, q ? contains(mailings.subject, q) : undefined);
    const [items, total] = await Promise.all([
      readMailings(context, where, paging),
      context.db.$count(mailings, where),
    ]);
    return toPage(items, total, paging);
  },
});

const progressView = z.object({
  outcomes: z.record(z.enum(outcomes), z.int()),
  missed: z
    .array(z.object({ email: z.string(), failure: z.string().nullable() }))
    .describe(`Up to ${MOST_MISSED_SHOWN} who were refused, or are unsure`),
});
export type Progress = z.output<typeof progressView>;

async function readProgress({ db }: StoreContext, id: string): Promise<Progress> {
  const { mailingId, outcome, failure, consentId } = mailingRecipients;
  const [counts, missed] = await Promise.all([
    db
      .select({ outcome, count: sql<number>`count(*)::int` })
      .from(mailingRecipients)
      .where(eq(mailingId, id))
      .groupBy(outcome),
    db
      .select({ email: consents.email, failure })
      .from(mailingRecipients)
      .innerJoin(consents, eq(consents.id, consentId))
      .where(and(eq(mailingId, id), inArray(outcome, ['refused', 'unsure'])))
      .orderBy(consents.email)
      .limit(MOST_MISSED_SHOWN),
  ]);
  const entries = outcomes.map((name) => [name, counts.find((row) => row.outcome === name)?.count ?? 0]);
  return { outcomes: Object.fromEntries(entries), missed };
}

export const getMailing = defineOperation({
  name: 'getMailing',
  summary: 'Read a mailing: for a draft with whom it would reach now, and otherwise with its progress',
  route: 'GET /admin/mailings/{id}',
  access: { panel: 'mailings', right: 'read' },
  input: z.object({ id }),
  output: mailingView.extend({
    reach: reachView.nullable(),
    progress: progressView.nullable(),
    hasMailServer: z.boolean(),
  }),
  async run(context, { id }) {
    const view = {
      ...(await readMailing(context, { id })),
      hasMailServer: await hasMailServer(context.db, context.store.id),
    };
    return view.status === 'draft'
      ? { ...view, reach: await countAudience(context, await findMailing(context, id)), progress: null }
      : { ...view, reach: null, progress: await readProgress(context, id) };
  },
});

export const previewMailing = defineOperation({
  name: 'previewMailing',
  summary: 'Render a mailing for a made-up reader',
  route: 'GET /admin/mailings/{id}/preview',
  access: { panel: 'mailings', right: 'read' },
  audit: 'never',
  input: z.object({ id }),
  output: letterView,
  async run(context, { id }) {
    const { subject, html, body } = await sampleLetter(context, await findMailing(context, id));
    return { subject, html, body };
  },
});

const named = z.array(z.object({ id, name: z.string() }));

export const listMailingAudiences = defineOperation({
  name: 'listMailingAudiences',
  summary: 'List the groups and segments that a mailing can go to',
  route: 'GET /admin/mailing-audiences',
  access: { panel: 'mailings', right: 'read' },
  input: z.object({}),
  output: z.object({ groups: named, segments: named }),
  async run({ db, store }) {
    const namesIn = (table: typeof customerGroups | typeof segments): Promise<z.output<typeof named>> =>
      db.select({ id: table.id, name: table.name }).from(table).orderBy(sql`lower(name)`);
    return { groups: await namesIn(customerGroups), segments: store.usesCustomerTags ? await namesIn(segments) : [] };
  },
});
