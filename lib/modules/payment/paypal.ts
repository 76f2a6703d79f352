import { z } from 'zod';
import type { Charge, PaymentReport } from '@/lib/engine/pricing/gateway';
import { isRefusal } from '@/lib/engine/pricing/gateway';
import { definePaymentModule } from '@/lib/engine/pricing/modules';
import { parseAmount, toDecimal } from '@/lib/platform/money/amounts';
import type { PayPalCall } from './paypal-api';
import { askPayPal, payPalSecrets, payPalSettings } from './paypal-api';

const CURRENCIES =
  'AUD BRL CAD CHF CNY CZK DKK EUR GBP HKD HUF ILS JPY MXN MYR NOK NZD PHP PLN SEK SGD THB TWD USD'.split(' ');
const WHOLE_UNITS_ONLY = ['HUF', 'JPY', 'TWD'];

const money = z.object({ currency_code: z.string(), value: z.string() });
const capture = z.object({ id: z.string(), status: z.string(), amount: money.optional() });
const order = z.object({
  id: z.string(),
  status: z.string(),
  links: z.array(z.object({ rel: z.string(), href: z.string() })).default([]),
  purchase_units: z
    .array(z.object({ payments: z.object({ captures: z.array(capture).optional() }).optional() }))
    .default([]),
});
const refundAnswer = z.object({ id: z.string(), status: z.string() });
const withCustomId = z.object({ custom_id: z.string().optional() });
const event = z.object({
  id: z.string(),
  event_type: z.string(),
  resource: withCustomId.extend({ purchase_units: z.array(withCustomId).optional() }),
});

/** Null for an amount that PayPal cannot move exactly. */
function toMoney(amount: number, currency: string): z.output<typeof money> | null {
  if (!CURRENCIES.includes(currency)) return null;
  const decimal = toDecimal(amount, currency);
  const value = WHOLE_UNITS_ONLY.includes(currency) ? /^(\d+)(\.0+)?$/.exec(decimal)?.[1] : decimal;
  return value ? { currency_code: currency, value } : null;
}

const captureStatuses: Record<string, PaymentReport['status']> = {
  COMPLETED: 'paid',
  PARTIALLY_REFUNDED: 'paid',
  REFUNDED: 'paid',
  DECLINED: 'declined',
  FAILED: 'declined',
};

function reportOfCapture({ id, status, amount: taken }: z.output<typeof capture>): PaymentReport {
  const currency = taken?.currency_code ?? '';
  const amount = taken && CURRENCIES.includes(currency) ? parseAmount(taken.value, currency) : null;
  return {
    status: captureStatuses[status] ?? 'processing',
    received: amount === null ? undefined : { amount, currency },
    captureReference: id,
  };
}

function reportOfOrder({ id, status, links, purchase_units }: z.output<typeof order>): PaymentReport {
  const taken = purchase_units[0]?.payments?.captures?.[0];
  if (taken) return reportOfCapture(taken);
  const redirectUrl = links.find(({ rel }) => rel === 'payer-action' || rel === 'approve')?.href;
  return { status: status === 'VOIDED' ? 'expired' : 'open', reference: id, redirectUrl };
}

async function checkOrder(call: PayPalCall, { id, reference }: Charge, isWanted: boolean): Promise<PaymentReport> {
  const path = `/v2/checkout/orders/${reference}`;
  try {
    const current = await askPayPal(call, path, order);
    if (current.status !== 'APPROVED' || !isWanted) return reportOfOrder(current);
    return reportOfOrder(await askPayPal(call, `${path}/capture`, order, { body: {}, requestId: `${id}-capture` }));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (error.message === 'ORDER_ALREADY_CAPTURED') return reportOfOrder(await askPayPal(call, path, order));
    // Another request is capturing it. Were that called a decline, the shopper would be asked to pay twice.
    if (error.message === 'ORDER_COMPLETION_IN_PROGRESS') return { status: 'processing' };
    // PayPal forgets an order that nobody approved.
    if (error.status === 404) return { status: 'expired' };
    if (error.status === 422) return { status: 'declined' };
    throw error;
  }
}

function parsedEvent(body: string): z.output<typeof event> | undefined {
  try {
    return event.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}

export const payPal = definePaymentModule({
  code: 'paypal',
  title: (t) => t('modules.paypal.title'),
  summary: (t) => t('modules.paypal.summary'),
  guide: (t) => t('modules.paypal.guide'),
  description: (t) => t('modules.paypal.description'),
  settings: payPalSettings,
  secrets: payPalSecrets,
  gateway: {
    canMove: (amount, currency) => toMoney(amount, currency) !== null,

    async start(call, { id, amount, currency, description, storeName, returnUrl }) {
      const experience_context = {
        brand_name: storeName,
        shipping_preference: 'NO_SHIPPING',
        user_action: 'PAY_NOW',
        return_url: returnUrl,
        cancel_url: returnUrl,
      };
      // No breakdown, so that PayPal has no sum of its own to disagree with.
      const purchase = { custom_id: id, description, amount: toMoney(amount, currency) };
      const body = {
        intent: 'CAPTURE',
        purchase_units: [purchase],
        payment_source: { paypal: { experience_context } },
      };
      return {
        ...reportOfOrder(await askPayPal(call, '/v2/checkout/orders', order, { body, requestId: id })),
        isTest: call.settings.sandbox,
      };
    },

    async check(call, charge, isWanted) {
      if (charge.captureReference)
        return reportOfCapture(await askPayPal(call, `/v2/payments/captures/${charge.captureReference}`, capture));
      return charge.reference ? checkOrder(call, charge, isWanted) : { status: 'open' };
    },

    async refund(call, charge, { id, amount, reference }) {
      const body = { amount: toMoney(amount, charge.currency), custom_id: charge.id };
      const { id: made, status } = await (reference
        ? askPayPal(call, `/v2/payments/refunds/${reference}`, refundAnswer)
        : askPayPal(call, `/v2/payments/captures/${charge.captureReference}/refund`, refundAnswer, {
            body,
            requestId: id,
          }));
      if (status === 'COMPLETED') return { status: 'done', reference: made };
      return { status: status === 'FAILED' || status === 'CANCELLED' ? 'failed' : 'pending', reference: made };
    },

    async verify(call, { body, headers }) {
      const sent = parsedEvent(body);
      const parts = ['auth_algo', 'cert_url', 'transmission_id', 'transmission_sig', 'transmission_time'];
      const signature = Object.fromEntries(parts.map((part) => [part, headers[`paypal-${part.replace('_', '-')}`]]));
      if (!sent || !Object.values(signature).every(Boolean)) return null;
      const claim = { ...signature, webhook_id: call.secrets.webhookId };
      // The signature is over the event's own bytes, which parsing and printing could change.
      const exactly = `${JSON.stringify(claim).slice(0, -1)},"webhook_event":${body}}`;
      const verdict = await askPayPal(
        call,
        '/v1/notifications/verify-webhook-signature',
        z.object({ verification_status: z.string() }),
        { body: claim, exactly },
      ).catch((error: unknown) => {
        if (isRefusal(error) && error.status === 400) return undefined;
        throw error;
      });
      if (verdict?.verification_status !== 'SUCCESS') return null;
      return {
        eventId: sent.id,
        type: sent.event_type,
        chargeId: (sent.resource.purchase_units?.[0] ?? sent.resource).custom_id,
      };
    },
  },
});
