import { once } from 'node:events';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';

/** Unlike `fetch`, it sends any path and any header just as they are, to a server of the test's own. */
export async function rawRequest(port, path, { method = 'GET', headers = {}, body = undefined } = {}) {
  const sending = request({ host: '127.0.0.1', port, path, method, headers, agent: false });
  const [response] = await once(sending.end(body), 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}
