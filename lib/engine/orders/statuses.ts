import { z } from 'zod';
import { compiled } from '@/lib/platform/db/compiled';
import type { Db } from '@/lib/platform/db/handles';
import { inLanguage } from '@/lib/platform/i18n/localized';
import type { MessageKey } from '@/lib/platform/i18n/messages';
import { readerOf } from '@/lib/platform/i18n/messages';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import { orderStages, orderStatuses } from './schema';

export const statusView = z.object({
  code: z.string(),
  name: z.string(),
  stage: z.enum(orderStages),
  next: z.array(z.string()).describe('The codes of those that an order may move to'),
  position: z.int(),
  isBuiltIn: z.boolean().describe('Galleria sets it by itself, so it cannot be deleted'),
});

export type OrderStatus = z.output<typeof statusView>;
export type OrderStage = OrderStatus['stage'];

export const AWAITING_PAYMENT = 'awaiting-payment';
export const PLACED = 'placed';
export const CANCELLED = 'cancelled';

const startingStatuses: Pick<OrderStatus, 'code' | 'stage' | 'next'>[] = [
  { code: AWAITING_PAYMENT, stage: 'awaiting-payment', next: [PLACED, CANCELLED] },
  { code: PLACED, stage: 'open', next: ['processing', 'shipped', 'delivered', CANCELLED] },
  { code: 'processing', stage: 'open', next: ['shipped', 'delivered', CANCELLED] },
  { code: 'shipped', stage: 'shipped', next: ['delivered'] },
  { code: 'delivered', stage: 'shipped', next: [] },
  { code: CANCELLED, stage: 'cancelled', next: [] },
];

export async function installStartingStatuses(db: Db): Promise<void> {
  await db.insert(orderStatuses).values(startingStatuses.map((status, position) => ({ ...status, position })));
}

const selectStatuses = compiled((db) =>
  db.select().from(orderStatuses).orderBy(orderStatuses.position, orderStatuses.code),
);

export async function readStatuses(context: Pick<StoreContext, 'db' | 'language' | 'reader'>): Promise<OrderStatus[]> {
  const { db, language } = context;
  const rows = await selectStatuses(db, {});
  return rows.map(({ code, name, stage, next, position }) => ({
    ...{ code, stage, next, position },
    name: inLanguage(name, language) || readerOf(context).t(`orderStatus.${code}` as MessageKey),
    isBuiltIn: [AWAITING_PAYMENT, PLACED, CANCELLED].includes(code),
  }));
}

export const statusOf = (statuses: OrderStatus[], code: string): OrderStatus =>
  found(statuses.find((status) => status.code === code));

/** Whatever a store sets up, a cancelled order's stock has gone back, and an invoiced one has no hold to return to. */
export function stageMayFollow(from: OrderStage, to: OrderStage): boolean {
  return from !== 'cancelled' && (to !== 'awaiting-payment' || from === to);
}

/** An order of downloads is delivered as it is paid. No parcel has left, so it can still be cancelled. */
export function nextCodesOf(
  { shippingAddress }: { shippingAddress: object | null },
  { stage, next }: OrderStatus,
): string[] {
  return stage === 'shipped' && !shippingAddress ? [...next, CANCELLED] : next;
}
