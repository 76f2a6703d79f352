import { eq } from 'drizzle-orm';
import { z } from 'zod';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import { readerOf, translatorFor } from '@/lib/platform/i18n/messages';
import { formatMoney } from '@/lib/platform/money/amounts';
import { staffEmailOf } from '@/lib/platform/operations/access';
import type { StoreContext } from '@/lib/platform/operations/define';
import { instant, text } from '@/lib/platform/operations/fields';
import type { OrderRow } from './order-rows';
import { orderEventKinds, orderEvents } from './schema';

type OrderEvent = Pick<typeof orderEvents.$inferInsert, 'kind' | 'facts' | 'comment' | 'notified'>;

export const historyEntry = z.object({
  kind: z.enum(orderEventKinds),
  text: z.string(),
  comment: z.string(),
  notified: z.boolean().describe('The shopper was mailed, and sees the comment'),
  staff: z.string().nullable(),
  createdAt: instant,
});

export type HistoryEntry = z.output<typeof historyEntry>;

/** What staff can add to a step that they take. */
export const remark = z.object({
  comment: text(2000).default(''),
  notify: z.boolean().default(false).describe('Mails the shopper, who then sees the comment too'),
});

export type Remark = z.output<typeof remark>;

export async function addToHistory(
  { db, actor, now }: StoreContext,
  order: OrderRow,
  event: OrderEvent,
): Promise<void> {
  await db.insert(orderEvents).values({ ...event, orderId: order.id, staff: staffEmailOf(actor), createdAt: now });
}

/** Oldest first. */
export async function readHistory({ db, ...context }: StoreContext, order: OrderRow): Promise<HistoryEntry[]> {
  const { t, language } = readerOf(context);
  const rows = await db
    .select()
    .from(orderEvents)
    .where(eq(orderEvents.orderId, order.id))
    .orderBy(orderEvents.sequence);
  // A status's name is kept as it was. Only a standard one can be put into the reader's language.
  const statusName = (name: string, code: string): string => {
    const key = `orderStatus.${code}` as MessageKey;
    return t.has(key) && translatorFor(order.language)(key) === name ? t(key) : name;
  };
  return rows.map(({ kind, facts: { name = '', state = '', amount = 0 }, comment, notified, staff, createdAt }) => ({
    ...{ kind, comment, notified, staff },
    text:
      kind === 'attention'
        ? t(`attention.${state}` as MessageKey)
        : t(`orderEvents.${kind}`, {
            name: kind === 'status' ? statusName(name, state) : name,
            state,
            amount: formatMoney(amount, order.currency, language),
          }),
    createdAt: createdAt.toISOString(),
  }));
}

const FOR_STAFF_ONLY: HistoryEntry['kind'][] = ['comment', 'refund-settled', 'attention', 'attended'];

export function asShopperSeesIt(history: HistoryEntry[]): HistoryEntry[] {
  return history
    .filter(({ kind, notified }) => notified || !FOR_STAFF_ONLY.includes(kind))
    .map((entry) => ({ ...entry, staff: null, comment: entry.notified ? entry.comment : '' }));
}
