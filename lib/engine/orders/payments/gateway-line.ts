import type { OrderRow } from '@/lib/engine/orders/order-rows';
import { orderById, orderUrl } from '@/lib/engine/orders/order-rows';
import type { Charge, Gateway, GatewayCall } from '@/lib/engine/pricing/gateway';
import { isRefusal } from '@/lib/engine/pricing/gateway';
import type { Method } from '@/lib/engine/pricing/methods';
import { ofKind, readMethods, readSecrets } from '@/lib/engine/pricing/methods';
import { withoutSecrets } from '@/lib/platform/audit/redact';
import { translatorFor } from '@/lib/platform/i18n/messages';
import { log } from '@/lib/platform/log';
import type { StoreContext } from '@/lib/platform/operations/define';
import { found } from '@/lib/platform/operations/problem';
import type { PaymentRow } from './payment-rows';
import { gatewayExchanges } from './schema';

const MOST_KEPT = 20_000;

export type Exchange = Pick<
  typeof gatewayExchanges.$inferInsert,
  'kind' | 'outcome' | 'summary' | 'eventId' | 'orderId'
> & { sent?: unknown; answer?: unknown };

/** A store's connection to one of its gateways. */
export interface GatewayLine {
  gateway: Gateway;
  /** A call whose exchanges go to `keep`. */
  callFor(keep: (exchange: Exchange) => unknown): GatewayCall<unknown, unknown>;
  /** Adds to the history, in a transaction of its own. */
  keep(exchange: Exchange): Promise<void>;
}

function asText(value: unknown, secrets: string[]): string {
  const text = typeof value === 'string' ? value : (JSON.stringify(withoutSecrets(value), null, 2) ?? '');
  // An error may quote the key that it refuses.
  return secrets
    .reduce((rest, secret) => rest.replaceAll(secret, '••••'), text)
    .slice(0, MOST_KEPT)
    .replaceAll('\0', '')
    .toWellFormed();
}

/** A method that has been switched off still answers for the payments that it took. */
export async function openLine(
  context: StoreContext,
  isMeant: (method: Method<'payment'>) => boolean,
): Promise<GatewayLine> {
  const method = found(
    ofKind(await readMethods(context), 'payment').find((candidate) => candidate.isReady && isMeant(candidate)),
  );
  const secrets = await readSecrets(context.db, method.id);
  return {
    gateway: found(method.module.gateway),
    callFor: (keep) => ({
      settings: method.settings,
      secrets,
      async exchange(summary, sent, send) {
        const answer = await send().catch(async (error: Error) => {
          const failure = isRefusal(error)
            ? { outcome: 'refused' as const, answer: error.answer ?? error.message }
            : { outcome: 'failed' as const, answer: error.message };
          await keep({ kind: 'call', summary, sent, ...failure });
          throw error;
        });
        await keep({ kind: 'call', outcome: 'ok', summary, sent, answer });
        return answer;
      },
    }),
    async keep({ summary, sent, answer, ...rest }) {
      // The addresses that a gateway is given hold the order's key.
      const keys = rest.orderId ? [(await orderById(context.db, rest.orderId)).key] : [];
      const hidden = [...Object.values(secrets), ...keys];
      const texts = {
        summary: asText(summary, hidden).slice(0, 200).toWellFormed(),
        sent: asText(sent, hidden),
        answer: asText(answer, hidden),
      };
      await context.step(({ db, now }) =>
        db.insert(gatewayExchanges).values({ ...rest, ...texts, method: method.code, createdAt: now }),
      );
    },
  };
}

interface PaymentLine {
  gateway: Gateway;
  call: GatewayCall<unknown, unknown>;
  charge: Charge;
}

export async function lineFor(context: StoreContext, order: OrderRow, payment: PaymentRow): Promise<PaymentLine> {
  const { store } = context;
  const { gateway, callFor, keep } = await openLine(context, ({ id }) => id === payment.methodId);
  const { id, amount, reference, captureReference } = payment;
  const charge = {
    ...{ id, amount, reference, captureReference, currency: order.currency, email: order.email, storeName: store.name },
    description: translatorFor(order.language)('chargeDescription', { number: order.number }),
    orderUrl: orderUrl(store, order),
    returnUrl: `${store.url}/api/payment-return/${order.key}${order.language === store.language ? '' : `?language=${order.language}`}`,
    expiresAt: found(payment.expiresAt),
  };
  return { gateway, charge, call: callFor((exchange) => keep({ ...exchange, orderId: order.id })) };
}

/** For a call that will be made again. The history holds why this one failed. */
export function carryOn(err: unknown): undefined {
  log.warn({ reason: (err as Error).message }, 'A payment gateway could not be asked');
  return undefined;
}
