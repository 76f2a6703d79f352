import { once } from 'node:events';
import { createServer } from 'node:http';

/** Takes the place of Stripe and PayPal on loopback, for this process and those that it starts. Answers how to stop. */
export async function standInForGateways() {
  const server = createServer((_request, response) => response.writeHead(503).end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  Object.assign(process.env, { GALLERIA_STRIPE_URL: url, GALLERIA_PAYPAL_URL: url });
  return () => {
    server.closeAllConnections();
    return once(server.close(), 'close');
  };
}
