import type Stripe from 'stripe';
import { z } from 'zod';
import type { GatewayCall, PaymentReport, RefundReport } from '@/lib/engine/pricing/gateway';
import { GatewayRefusal, isRefusingStatus } from '@/lib/engine/pricing/gateway';
import { definePaymentModule } from '@/lib/engine/pricing/modules';
import { setting } from '@/lib/engine/pricing/setting-fields';
import { environment } from '@/lib/platform/config/environment';
import { found } from '@/lib/platform/operations/problem';
import { fromStripeAmount, toStripeAmount } from './stripe-amounts';

const secrets = z.object({
  secretKey: setting.secret(/^[sr]k_(test|live)_\w+$/, 'stripeKey'),
  webhookSecret: setting.secret(/^whsec_\S+$/, 'stripeWebhookSecret'),
});

type Call = GatewayCall<unknown, z.output<typeof secrets>>;

/** The library is large, so a mall that does not use it never loads it. */
async function clientFor({ secrets }: Call): Promise<Stripe> {
  const { default: Client } = await import('stripe');
  const { hostname, port, protocol } = new URL(environment().GALLERIA_STRIPE_URL ?? 'https://api.stripe.com');
  const address = {
    host: hostname,
    port: port || undefined,
    protocol: protocol === 'http:' ? ('http' as const) : ('https' as const),
  };
  return new Client(secrets.secretKey, { ...address, timeout: 15_000, maxNetworkRetries: 0, telemetry: false });
}

function ask<Answer>(
  call: Call,
  summary: string,
  sent: unknown,
  send: (stripe: Stripe) => Promise<Stripe.Response<Answer>>,
): Promise<Answer> {
  return call.exchange(summary, sent, async () => {
    const answer = await send(await clientFor(call)).catch((error: Stripe.errors.StripeError) => {
      throw isRefusingStatus(error.statusCode)
        ? new GatewayRefusal(error.message, found(error.statusCode), { code: error.code, message: error.message })
        : error;
    });
    // The library takes any JSON without an `error` for a success, even a proxy's complaint.
    if (answer.lastResponse.statusCode >= 300) throw new Error(`HTTP ${answer.lastResponse.statusCode}`);
    return answer;
  });
}

/** A session can be complete long before its money arrives, so only `payment_status` says that it is paid. */
function statusOf({
  status,
  payment_status,
  payment_intent: intent,
}: Stripe.Checkout.Session): PaymentReport['status'] {
  if (payment_status === 'paid') return 'paid';
  if (status !== 'complete') return status === 'expired' ? 'expired' : 'open';
  const hasFailed =
    typeof intent === 'object' && (intent?.status === 'requires_payment_method' || intent?.status === 'canceled');
  return hasFailed ? 'declined' : 'processing';
}

function reportOf(session: Stripe.Checkout.Session): PaymentReport {
  const { id, url, livemode, amount_total, payment_intent: intent } = session;
  const currency = session.currency?.toUpperCase() ?? '';
  const amount = amount_total === null ? null : fromStripeAmount(amount_total, currency);
  return {
    status: statusOf(session),
    received: amount === null ? undefined : { amount, currency },
    redirectUrl: url ?? undefined,
    reference: id,
    captureReference: typeof intent === 'string' ? intent : intent?.id,
    isTest: !livemode,
  };
}

function refundReportOf({ id, status }: Stripe.Refund): RefundReport {
  if (status === 'succeeded') return { status: 'done', reference: id };
  return { status: status === 'failed' || status === 'canceled' ? 'failed' : 'pending', reference: id };
}

export const stripeCheckout = definePaymentModule({
  code: 'stripe',
  title: (t) => t('modules.stripe.title'),
  summary: (t) => t('modules.stripe.summary'),
  guide: (t) => t('modules.stripe.guide'),
  description: (t) => t('modules.stripe.description'),
  settings: z.object({}),
  secrets,
  gateway: {
    canMove: (amount, currency) => toStripeAmount(amount, currency) !== null,

    async start(call, { id, amount, currency, description, email, returnUrl, expiresAt }) {
      const metadata = { galleria_payment: id };
      // One item for the whole order, so that Stripe works out no figure of its own.
      const price = {
        currency: currency.toLowerCase(),
        unit_amount: found(toStripeAmount(amount, currency)),
        product_data: { name: description },
      };
      const session: Stripe.Checkout.SessionCreateParams = {
        mode: 'payment',
        line_items: [{ quantity: 1, price_data: price }],
        adaptive_pricing: { enabled: false },
        customer_email: email,
        success_url: returnUrl,
        cancel_url: returnUrl,
        expires_at: Math.floor(expiresAt.getTime() / 1000),
        metadata,
        payment_intent_data: { description, metadata },
      };
      return reportOf(
        await ask(call, 'POST /v1/checkout/sessions', session, (stripe) =>
          stripe.checkout.sessions.create(session, { idempotencyKey: id }),
        ),
      );
    },

    async check(call, { reference }) {
      if (!reference) return { status: 'open' };
      const read = (stripe: Stripe): Promise<Stripe.Response<Stripe.Checkout.Session>> =>
        stripe.checkout.sessions.retrieve(reference, { expand: ['payment_intent'] });
      return reportOf(await ask(call, `GET /v1/checkout/sessions/${reference}`, undefined, read));
    },

    async abandon(call, { reference }) {
      if (reference)
        await ask(call, `POST /v1/checkout/sessions/${reference}/expire`, undefined, (stripe) =>
          stripe.checkout.sessions.expire(reference),
        );
    },

    async refund(call, charge, { id, amount }) {
      const ofPayment = { payment_intent: found(charge.captureReference) };
      // Stripe forgets an idempotency key after a day, and a refund may be tried for longer.
      const earlier = await ask(call, 'GET /v1/refunds', ofPayment, (stripe) =>
        stripe.refunds.list({ ...ofPayment, limit: 100 }),
      );
      const made = earlier.data.find(({ metadata }) => metadata?.galleria_refund === id);
      const refund = {
        ...ofPayment,
        amount: found(toStripeAmount(amount, charge.currency)),
        metadata: { galleria_payment: charge.id, galleria_refund: id },
      };
      return refundReportOf(
        made ??
          (await ask(call, 'POST /v1/refunds', refund, (stripe) =>
            stripe.refunds.create(refund, { idempotencyKey: id }),
          )),
      );
    },

    async verify(call, { body, headers }) {
      const { webhooks } = await clientFor(call);
      try {
        const { id, type, data } = webhooks.constructEvent(
          body,
          headers['stripe-signature'] ?? '',
          call.secrets.webhookSecret,
        );
        return {
          eventId: id,
          type,
          chargeId: (data.object as { metadata?: Stripe.Metadata }).metadata?.galleria_payment,
        };
      } catch {
        return null;
      }
    },
  },
});
