// Checkout Sessions, refunds and signed events, as far as Galleria uses them.
import { createHmac } from 'node:crypto';
import { newAccount, newId, overLine, route } from './accounts';

const accounts = new Map();

const refusal = (status, message) => [status, { error: { type: 'invalid_request_error', message } }];
const isChargeable = (amount, currency) =>
  Number.isInteger(amount) && amount > 0 && (currency !== 'kwd' || amount % 10 === 0);
const metadataIn = (form) =>
  Object.fromEntries(
    [...form].filter(([name]) => name.startsWith('metadata[')).map(([name, value]) => [name.slice(9, -1), value]),
  );
const unexpanded = (session) => ({ ...session, payment_intent: session.payment_intent?.id ?? null });
const refundsOf = (account, intent) => [...account.paidBack.values()].filter((made) => made.payment_intent === intent);

function createSession(account, form) {
  const item = (part) => form.get(`line_items[0]${part}`);
  const amount = item('[price_data][unit_amount]') * item('[quantity]');
  const currency = item('[price_data][currency]');
  const minutes = (form.get('expires_at') - Date.now() / 1000) / 60;
  if (form.get('mode') !== 'payment' || !form.get('success_url')) return refusal(400, 'Missing parameter');
  if (!isChargeable(amount, currency)) return refusal(400, 'Invalid amount');
  if (minutes < 30 || minutes > 24 * 60) return refusal(400, 'Invalid expires_at');
  const id = newId('cs_test_');
  const session = {
    ...{ id, object: 'checkout.session', livemode: false, url: `https://checkout.stripe.example/${id}` },
    ...{ status: 'open', payment_status: 'unpaid', payment_intent: null },
    ...{ amount_total: amount, currency, metadata: metadataIn(form), success_url: form.get('success_url') },
  };
  account.payments.set(id, session);
  return [200, session];
}

function createRefund(account, form) {
  const [intent, amount] = [form.get('payment_intent'), Number(form.get('amount'))];
  const session = [...account.payments.values()].find(({ payment_intent }) => payment_intent?.id === intent);
  if (!session || account.refunds === 'refused') return refusal(400, 'This payment cannot be refunded');
  const left = refundsOf(account, intent)
    .filter(({ status }) => status !== 'failed')
    .reduce((rest, made) => rest - made.amount, session.amount_total);
  if (!isChargeable(amount, session.currency) || amount > left) {
    account.faults.push(`A refund of ${amount} was asked for, with ${left} left`);
    return refusal(400, 'Invalid amount');
  }
  const status = account.refunds === 'pending' ? 'pending' : 'succeeded';
  const made = {
    id: newId('re_'),
    object: 'refund',
    payment_intent: intent,
    amount,
    status,
    metadata: metadataIn(form),
  };
  account.paidBack.set(made.id, made);
  return [200, made];
}

const routes = {
  'POST /v1/checkout/sessions': createSession,
  'GET /v1/checkout/sessions/{id}'(account, query, id) {
    const session = account.payments.get(id);
    if (!session) return refusal(404, 'No such session');
    return [200, query.get('expand[0]') === 'payment_intent' ? session : unexpanded(session)];
  },
  'POST /v1/checkout/sessions/{id}/expire'(account, _form, id) {
    const session = account.payments.get(id);
    if (session?.status !== 'open') return refusal(400, 'Only an open session can be expired');
    return [200, Object.assign(session, { status: 'expired', url: null })];
  },
  'GET /v1/refunds': (account, query) => [
    200,
    { object: 'list', has_more: false, data: refundsOf(account, query.get('payment_intent')) },
  ],
  'POST /v1/refunds': createRefund,
};

function answer(request) {
  const key = request.headers.authorization?.replace('Bearer ', '');
  const account = accounts.get(key);
  if (!account) return refusal(401, `Invalid API Key provided: ${key}`);
  const fields = request.method === 'POST' ? new URLSearchParams(request.body) : request.query;
  return overLine(account, request, request.headers['idempotency-key'], route(routes, request, account, fields).run);
}

function notification({ secrets }, type, object) {
  const body = JSON.stringify({ id: newId('evt_'), object: 'event', type, data: { object } }, null, 2);
  const time = Math.floor(Date.now() / 1000);
  const signature = createHmac('sha256', secrets.webhookSecret).update(`${time}.${body}`).digest('hex');
  return { body, headers: { 'stripe-signature': `t=${time},v1=${signature}` } };
}

function moveMoney(session, outcome) {
  const id = session.payment_intent?.id ?? newId('pi_');
  const status = { paid: 'succeeded', pending: 'processing', declined: 'requires_payment_method' }[outcome];
  session.payment_intent = { id, status, client_secret: `${id}_secret_${newId()}` };
  Object.assign(session, { status: 'complete', url: null, payment_status: outcome === 'paid' ? 'paid' : 'unpaid' });
}

const controls = {
  open() {
    const secrets = { secretKey: newId('sk_test_'), webhookSecret: newId('whsec_') };
    accounts.set(secrets.secretKey, newAccount(secrets));
    return { account: secrets.secretKey, secrets };
  },
  behave: (key, how) => void Object.assign(accounts.get(key), how),
  wayBack: (key, id) => accounts.get(key).payments.get(id).success_url,
  shopperPays(key, id, { outcome = 'paid', amount, currency }) {
    const account = accounts.get(key);
    const session = account.payments.get(id);
    if (session.status !== 'open') return null;
    moveMoney(session, outcome);
    session.amount_total = amount ?? session.amount_total;
    session.currency = currency?.toLowerCase() ?? session.currency;
    const type = outcome === 'declined' ? 'async_payment_failed' : 'completed';
    return notification(account, `checkout.session.${type}`, unexpanded(session));
  },
  bankAnswers(key, id, outcome) {
    const account = accounts.get(key);
    const session = account.payments.get(id);
    moveMoney(session, outcome);
    const type = outcome === 'paid' ? 'async_payment_succeeded' : 'async_payment_failed';
    return notification(account, `checkout.session.${type}`, unexpanded(session));
  },
  endRefund(key, outcome) {
    const account = accounts.get(key);
    const made = [...account.paidBack.values()].find(({ status }) => status === 'pending');
    made.status = outcome === 'done' ? 'succeeded' : 'failed';
    return notification(account, 'refund.updated', made);
  },
  books(key) {
    const { payments, paidBack, faults } = accounts.get(key);
    const paid = [...payments.values()].filter(({ payment_status }) => payment_status === 'paid');
    return {
      attempts: payments.size,
      taken: paid.map(({ amount_total, currency }) => `${amount_total} ${currency}`),
      refunded: [...paidBack.values()].filter(({ status }) => status !== 'failed').map(({ amount }) => String(amount)),
      faults,
    };
  },
};

export const stripe = { answer, controls };
