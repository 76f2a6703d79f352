import { and, eq, ne, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { contains } from '@/lib/platform/db/columns';
import { csvFile } from '@/lib/platform/files/csv';
import { fileDownload } from '@/lib/platform/files/download';
import { readerOf } from '@/lib/platform/i18n/messages';
import { defineOperation, type StoreContext } from '@/lib/platform/operations/define';
import { id, instant } from '@/lib/platform/operations/fields';
import { inDirection, listInput, offsetOf, pageOf, toPage } from '@/lib/platform/operations/paging';
import { found } from '@/lib/platform/operations/problem';
import { consentSources, consentStatuses, consents } from './schema';
import { stopMailingsTo } from './unsubscribe';

const subscriberView = z.object({
  id,
  email: z.string(),
  status: z.enum(consentStatuses),
  language: z.string().nullable(),
  source: z.enum(consentSources).nullable().describe('Null for someone who unsubscribed without ever asking'),
  askedAt: instant.nullable(),
  confirmedAt: instant.nullable(),
  confirmedFrom: z.string().nullable().describe('The IP address'),
  unsubscribedAt: instant.nullable(),
});
export type SubscriberView = z.output<typeof subscriberView>;

const filters = listInput.pick({ q: true }).extend({ status: z.enum(consentStatuses).optional() });

function matching({ q, status }: z.output<typeof filters>): SQL | undefined {
  return and(
    status ? eq(consents.status, status) : ne(consents.status, 'none'),
    q ? contains(consents.email, q) : undefined,
  );
}

function toSubscriberView(row: typeof consents.$inferSelect): SubscriberView {
  const { id, email, language, source, confirmedFrom } = row;
  return {
    ...{ id, email, language, source, confirmedFrom },
    status: row.status as SubscriberView['status'],
    askedAt: row.askedAt?.toISOString() ?? null,
    confirmedAt: row.confirmedAt?.toISOString() ?? null,
    unsubscribedAt: row.unsubscribedAt?.toISOString() ?? null,
  };
}

async function readSubscriber({ db }: StoreContext, { id }: { id: string }): Promise<SubscriberView> {
  const rows = await db
    .select()
    .from(consents)
    .where(and(eq(consents.id, id), matching({})));
  return toSubscriberView(found(rows[0]));
}

const sortColumns = { email: consents.email, changedAt: sql`coalesce(unsubscribed_at, confirmed_at, asked_at)` };

export const listSubscribers = defineOperation({
  name: 'listSubscribers',
  summary: 'List who has asked for the newsletter, confirmed it, or unsubscribed',
  route: 'GET /admin/subscribers',
  access: { panel: 'mailings', right: 'read' },
  input: listInput.extend({ ...filters.shape, sort: z.enum(['changedAt', 'email']).default('changedAt') }),
  output: pageOf(subscriberView),
  async run({ db }, { q, status, sort, direction = sort === 'email' ? 'asc' : 'desc', ...paging }) {
    const where = matching({ q, status });
    const [rows, total] = await Promise.all([
      db
        .select()
        .from(consents)
        .where(where)
        .orderBy(inDirection(sortColumns[sort], direction), consents.id)
        .limit(paging.limit)
        .offset(offsetOf(paging)),
      db.$count(consents, where),
    ]);
    return toPage(rows.map(toSubscriberView), total, paging);
  },
});

const COLUMNS = [
  'email',
  'status',
  'language',
  'source',
  'askedAt',
  'confirmedAt',
  'confirmedFrom',
  'unsubscribedAt',
] as const;

export const exportSubscribers = defineOperation({
  name: 'exportSubscribers',
  summary: 'Download the subscribers as CSV, with the record of each consent',
  route: 'GET /admin/subscriber-export',
  access: { panel: 'mailings', right: 'read' },
  audit: 'always',
  input: filters,
  output: fileDownload,
  async run(context, input) {
    const { t } = readerOf(context);
    const rows = await context.db.select().from(consents).where(matching(input)).orderBy(consents.email);
    return csvFile(`${context.store.slug}-subscribers`, [
      COLUMNS.map((column) => t(`admin.subscribers.columns.${column}`)),
      ...rows.map(toSubscriberView).map((subscriber) => COLUMNS.map((column) => subscriber[column])),
    ]);
  },
});

export const unsubscribeSubscriber = defineOperation({
  name: 'unsubscribeSubscriber',
  summary: 'Unsubscribe someone who has asked staff to. Only they can undo it.',
  route: 'POST /admin/subscribers/{id}/unsubscription',
  access: { panel: 'mailings', right: 'edit' },
  input: z.object({ id }),
  output: subscriberView,
  before: readSubscriber,
  async run(context, input) {
    await stopMailingsTo(context, (await readSubscriber(context, input)).email);
    return readSubscriber(context, input);
  },
});
