// Orders v2, captures, refunds and webhook verification, as far as Galleria uses them.
import { createHmac } from 'node:crypto';
import { newAccount, newId, overLine, route } from './accounts';
import { breachOf } from './paypal-contract';

const accounts = new Map();
const tokens = new Map();

const errors = {
  400: ['INVALID_REQUEST', 'Request is not well-formed, syntactically incorrect, or violates schema.'],
  404: ['RESOURCE_NOT_FOUND', 'The specified resource does not exist.'],
  422: [
    'UNPROCESSABLE_ENTITY',
    'The requested action could not be performed, semantically incorrect, or failed business validation.',
  ],
};
const refusal = (status, issue) => [
  status,
  { name: errors[status][0], message: errors[status][1], debug_id: newId(), details: [{ issue }] },
];
const ifFound = (thing) => (thing ? [200, thing] : refusal(404, 'INVALID_RESOURCE_ID'));
const isWellWritten = ({ currency_code, value }) =>
  (['HUF', 'JPY', 'TWD'].includes(currency_code) ? /^\d+$/ : /^\d+(\.\d\d?)?$/).test(value);
const hundredths = ({ value }) => Math.round(value * 100);
const captureOf = ({ order }) => order.purchase_units[0].payments?.captures[0];
const capturesAt = ({ payments }) => [...payments.values()].flatMap((payment) => captureOf(payment) ?? []);
const signatureOf = (webhookId, transmissionId, body) =>
  `s${createHmac('sha256', webhookId).update(`${transmissionId}|${body}`).digest('base64')}`;

function createOrder(account, { json: { intent, purchase_units, payment_source } }) {
  if (!isWellWritten(purchase_units[0].amount)) return refusal(422, 'DECIMAL_PRECISION');
  const id = newId();
  const links = [{ rel: 'payer-action', method: 'GET', href: `https://www.paypal.example/${id}` }];
  const order = { id, intent, status: 'PAYER_ACTION_REQUIRED', purchase_units, links };
  account.payments.set(id, { order, returnUrl: payment_source.paypal.experience_context.return_url });
  return [200, order];
}

function captureOrder(account, _request, id) {
  const { order, outcome, amount } = account.payments.get(id);
  if (order.status === 'COMPLETED') return refusal(422, 'ORDER_ALREADY_CAPTURED');
  if (order.status !== 'APPROVED') return refusal(422, 'ORDER_NOT_APPROVED');
  if (outcome === 'declined') return refusal(422, 'INSTRUMENT_DECLINED');
  const [unit] = order.purchase_units;
  const status = outcome === 'pending' ? 'PENDING' : 'COMPLETED';
  unit.payments = { captures: [{ id: newId(), status, amount, custom_id: unit.custom_id }] };
  Object.assign(order, { status: 'COMPLETED', links: [] });
  return outcome === 'overtaken' ? refusal(422, 'ORDER_COMPLETION_IN_PROGRESS') : [201, order];
}

function refundCapture(account, { json: { amount, custom_id } }, id) {
  const capture = capturesAt(account).find((other) => other.id === id);
  if (!capture) return ifFound(capture);
  if (account.refunds === 'refused') return refusal(422, 'REFUND_NOT_ALLOWED');
  const left = [...account.paidBack.values()]
    .filter(({ captureId, made }) => captureId === id && made.status !== 'FAILED')
    .reduce((rest, { made }) => rest - hundredths(made.amount), hundredths(capture.amount));
  if (!isWellWritten(amount) || hundredths(amount) > left) {
    account.faults.push(`A refund of ${amount.value} was asked for, with ${left / 100} left`);
    return refusal(422, 'REFUND_AMOUNT_EXCEEDED');
  }
  const made = { id: newId(), status: account.refunds === 'pending' ? 'PENDING' : 'COMPLETED', amount, custom_id };
  account.paidBack.set(made.id, { captureId: id, made });
  return [201, made];
}

/** As at PayPal, the signature holds only for the event's very bytes. */
function verifySignature(_account, { json, body }) {
  const [, event] = /"webhook_event":(.*)\}$/s.exec(body);
  const isSigned = json.transmission_sig === signatureOf(json.webhook_id, json.transmission_id, event);
  return [200, { verification_status: isSigned ? 'SUCCESS' : 'FAILURE' }];
}

const routes = {
  'POST /v2/checkout/orders': createOrder,
  'GET /v2/checkout/orders/{id}': (account, _request, id) => ifFound(account.payments.get(id)?.order),
  'POST /v2/checkout/orders/{id}/capture': captureOrder,
  'GET /v2/payments/captures/{capture_id}': (account, _request, id) =>
    ifFound(capturesAt(account).find((capture) => capture.id === id)),
  'POST /v2/payments/captures/{capture_id}/refund': refundCapture,
  'GET /v2/payments/refunds/{refund_id}': (account, _request, id) => ifFound(account.paidBack.get(id)?.made),
  'POST /v1/notifications/verify-webhook-signature': verifySignature,
};

function signIn({ headers, body }) {
  const [clientId, clientSecret] = atob(headers.authorization.replace('Basic ', '')).split(':');
  const account = accounts.get(clientId);
  if (account?.secrets.clientSecret !== clientSecret || body !== 'grant_type=client_credentials') {
    return [401, { error: 'invalid_client', error_description: `Not known: ${clientId} ${clientSecret}` }];
  }
  const token = newId('A21AA');
  tokens.set(`Bearer ${token}`, account);
  return [200, { access_token: token, token_type: 'Bearer', expires_in: 32_400 }];
}

function answer(request) {
  if (request.path === '/v1/oauth2/token') return signIn(request);
  const account = tokens.get(request.headers.authorization);
  if (!account) return [401, { error: 'invalid_token' }];
  const json = request.body ? JSON.parse(request.body) : undefined;
  const { template, run } = route(routes, request, account, { json, body: request.body });
  const key = request.headers['paypal-request-id'];
  if (template.startsWith('POST /v2') && !key) account.faults.push(`${template} has no PayPal-Request-Id`);

  return overLine(account, request, key, () => {
    const inRequest = json && breachOf(template, json);
    const [status, reply] = inRequest ? refusal(400, 'INVALID_PARAMETER_SYNTAX') : run();
    const breach = inRequest || breachOf(template, reply, status);
    if (breach) account.faults.push(breach);
    return [status, reply];
  });
}

function notification({ secrets }, event_type, resource) {
  const body = JSON.stringify({ id: newId('WH-'), event_version: '1.0', event_type, resource }, null, 2);
  const transmissionId = newId('t');
  const headers = {
    'paypal-auth-algo': 'SHA256withRSA',
    'paypal-cert-url': 'https://api.paypal.example/certs/1',
    'paypal-transmission-id': transmissionId,
    'paypal-transmission-sig': signatureOf(secrets.webhookId, transmissionId, body),
    'paypal-transmission-time': new Date().toISOString(),
  };
  return { body, headers };
}

const controls = {
  open() {
    const secrets = { clientId: newId('client-'), clientSecret: newId('secret-'), webhookId: newId('hook') };
    accounts.set(secrets.clientId, newAccount(secrets));
    return { account: secrets.clientId, secrets };
  },
  behave: (key, how) => void Object.assign(accounts.get(key), how),
  wayBack: (key, id) => accounts.get(key).payments.get(id).returnUrl,
  /** The shopper only approves. The outcome shows when Galleria captures. */
  shopperPays(key, id, { outcome = 'paid', amount, currency }) {
    const account = accounts.get(key);
    const payment = account.payments.get(id);
    const asked = payment.order.purchase_units[0].amount;
    const value = amount ? (amount / 100).toFixed(2) : asked.value;
    Object.assign(payment, { outcome, amount: { currency_code: currency ?? asked.currency_code, value } });
    payment.order.status = 'APPROVED';
    return notification(account, 'CHECKOUT.ORDER.APPROVED', payment.order);
  },
  bankAnswers(key, id, outcome) {
    const account = accounts.get(key);
    const capture = captureOf(account.payments.get(id));
    capture.status = outcome === 'paid' ? 'COMPLETED' : 'DECLINED';
    return notification(account, `PAYMENT.CAPTURE.${capture.status}`, capture);
  },
  endRefund(key, outcome) {
    const account = accounts.get(key);
    const { made } = [...account.paidBack.values()].find((refund) => refund.made.status === 'PENDING');
    made.status = outcome === 'done' ? 'COMPLETED' : 'FAILED';
    return notification(account, outcome === 'done' ? 'PAYMENT.CAPTURE.REFUNDED' : 'PAYMENT.REFUND.FAILED', made);
  },
  forgetOrders: (key) => accounts.get(key).payments.clear(),
  books(key) {
    const account = accounts.get(key);
    return {
      attempts: account.payments.size,
      taken: capturesAt(account)
        .filter(({ status }) => status === 'COMPLETED')
        .map(({ amount }) => `${amount.value} ${amount.currency_code}`),
      refunded: [...account.paidBack.values()]
        .filter(({ made }) => made.status !== 'FAILED')
        .map(({ made }) => made.amount.value),
      faults: account.faults,
    };
  },
};

export const payPal = { answer, controls };
