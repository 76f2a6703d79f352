import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { payPal } from './paypal';
import { stripe } from './stripe';

const standIns = { stripe, paypal: payPal };

/** `/control/…` is how a test plays the shopper or the gateway's staff. All else is the gateways' own API. */
function answer(request) {
  const [, gateway, action] = /^\/control\/(\w+)\/(\w+)$/.exec(request.path) ?? [];
  if (gateway) return [200, standIns[gateway].controls[action](...JSON.parse(request.body)) ?? null];
  return (/^\/v1\/(checkout|refunds)/.test(request.path) ? stripe : payPal).answer(request);
}

/** Takes the place of Stripe and PayPal on loopback, for this process and those that it starts. Answers how to stop. */
export async function standInForGateways() {
  const server = createServer(async (request, response) => {
    const { method, headers } = request;
    const { pathname: path, searchParams: query } = new URL(request.url, 'http://localhost');
    const [status, reply] = await text(request)
      .then((body) => answer({ method, path, query, headers, body }))
      .catch((error) => [500, { fault: error.stack }]);
    response.writeHead(status, { 'content-type': 'application/json', connection: 'close' }).end(JSON.stringify(reply));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  Object.assign(process.env, { GALLERIA_STRIPE_URL: url, GALLERIA_PAYPAL_URL: url });
  return () => {
    server.closeAllConnections();
    return once(server.close(), 'close');
  };
}
