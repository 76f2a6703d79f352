import { and, eq, gt, isNull } from 'drizzle-orm';
import { z } from 'zod';
import { orderById } from '@/lib/engine/orders/order-rows';
import { methods } from '@/lib/engine/pricing/schema';
import { withoutSecrets } from '@/lib/platform/audit/redact';
import type { StoreContext } from '@/lib/platform/operations/define';
import { defineOperation } from '@/lib/platform/operations/define';
import { id, slug, uploadedFile } from '@/lib/platform/operations/fields';
import { Problem } from '@/lib/platform/operations/problem';
import { checkAttempt } from './check-attempts';
import { pursueRefunds } from './finish-refund';
import type { Exchange, GatewayLine } from './gateway-line';
import { carryOn, openLine } from './gateway-line';
import type { PaymentRow } from './payment-rows';
import { minutesAfter } from './payment-rows';
import { gatewayExchanges, payments } from './schema';
import { canStillBePaid } from './settle';

// Anyone can post here, so what they can make the store keep is bounded.
const UNVERIFIED_KEPT = { perHour: 100, characters: 2000 };

/** Parsed where it can be, so that the names of its secrets are seen. */
function readable(body: string): string {
  try {
    return JSON.stringify(withoutSecrets(JSON.parse(body)), null, 2);
  } catch {
    return body;
  }
}

async function keepUnverified(
  { db, now }: StoreContext,
  line: GatewayLine,
  body: string,
  calls: Exchange[],
  outcome: 'forged' | 'failed',
): Promise<void> {
  const isRecent = and(gt(gatewayExchanges.createdAt, minutesAfter(now, -60)), isNull(gatewayExchanges.orderId));
  if ((await db.$count(gatewayExchanges, isRecent)) >= UNVERIFIED_KEPT.perHour) return;
  for (const call of calls) await line.keep(call);
  await line.keep({
    kind: 'notification',
    outcome,
    summary: '',
    sent: readable(body).slice(0, UNVERIFIED_KEPT.characters),
  });
}

/** One gateway account may serve several stores, or several methods. Each hears of all its payments. */
async function ownPayment(
  { db }: StoreContext,
  method: string,
  chargeId: string | undefined,
): Promise<PaymentRow | undefined> {
  const paymentId = id.safeParse(chargeId).data;
  if (!paymentId) return undefined;
  const [row] = await db
    .select()
    .from(payments)
    .innerJoin(methods, eq(methods.id, payments.methodId))
    .where(and(eq(payments.id, paymentId), eq(methods.code, method)));
  return row?.payments;
}

export const receivePaymentNotification = defineOperation({
  name: 'receivePaymentNotification',
  summary: "A gateway's webhook. Once verified, it only prompts Galleria to ask the gateway how the payment stands.",
  route: 'POST /payment-notifications/{method}',
  access: 'public',
  callsOut: true,
  ignoresMaintenance: true,
  upload: { maxMegabytes: 1, withHeaders: true },
  input: z.object({ method: slug, file: uploadedFile, headers: z.record(z.string(), z.string()) }),
  output: z.object({}),
  async run(context, { method, file, headers }) {
    const { db } = context;
    const line = await openLine(context, ({ code, module }) => code === method && module.gateway?.verify !== undefined);
    const body = Buffer.from(file).toString();
    // The gateway sends it again after any answer but a success.
    const tryLater = (error: unknown): never => {
      carryOn(error);
      throw new Problem('gateway_failed');
    };

    const calls: Exchange[] = [];
    const notice = await line.gateway
      .verify?.(
        line.callFor((call) => calls.push(call)),
        { body, headers },
      )
      .catch(carryOn);
    if (!notice) {
      await keepUnverified(context, line, body, calls, notice === null ? 'forged' : 'failed');
      throw new Problem(notice === null ? 'bad_signature' : 'gateway_failed');
    }

    const { eventId, type } = notice;
    const payment = await ownPayment(context, method, notice.chargeId);
    const orderId = payment?.orderId;
    const isRepeated = (await db.$count(gatewayExchanges, eq(gatewayExchanges.eventId, eventId))) > 0;
    const outcome = payment ? (isRepeated ? 'repeated' : 'ok') : 'unmatched';
    // Another store's notification holds another store's customer.
    const kept = (exchange: Exchange): Exchange =>
      payment ? { ...exchange, orderId } : { ...exchange, sent: undefined };
    for (const call of calls) await line.keep(kept(call));
    await line.keep(kept({ kind: 'notification', outcome, summary: type, eventId, sent: readable(body) }));
    if (!payment) return {};

    if (canStillBePaid(payment)) await checkAttempt(context, payment).catch(tryLater);
    await pursueRefunds(context, await orderById(db, payment.orderId));
    return {};
  },
});
