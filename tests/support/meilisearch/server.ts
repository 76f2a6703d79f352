import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { breachesOf } from './contract';
import { standInRoutes } from './engine';

function standIn(breaches) {
  const routes = standInRoutes();
  return ({ method, url }, sent) => {
    const { pathname, searchParams } = new URL(url, 'http://localhost');
    const [, kind, name] = /^\/(indexes|tasks)\/([^/]+)/.exec(pathname) ?? [];
    const template = `${method} ${name ? pathname.replace(`/${kind}/${name}`, `/${kind}/{${kind === 'tasks' ? 'task_id' : 'index_uid'}}`) : pathname}`;
    const body = sent ? JSON.parse(sent) : undefined;
    const [status, reply] = routes[template](name, body);
    breaches.push(...breachesOf(template, { query: searchParams, body }, [status, reply]));
    return [status, JSON.stringify(reply)];
  };
}

async function passOn(address, { method, url, headers }, body) {
  const { authorization } = headers;
  const response = await fetch(address.replace(/\/$/, '') + url, {
    method,
    body: body || undefined,
    headers: { 'content-type': 'application/json', ...(authorization && { authorization }) },
  });
  return [response.status, await response.text()];
}

/**
 * A server on loopback before the real Meilisearch that MEILISEARCH_URL named, or else before the stand-in. A test can
 * take it down, or set `before` to delay a request.
 */
export async function startMeilisearch() {
  const real = process.env.TEST_MEILISEARCH_URL;
  const front = { breaches: [], isDown: false, before: undefined };
  const answer = real ? (request, body) => passOn(real, request, body) : standIn(front.breaches);
  const server = createServer(async (request, response) => {
    if (front.isDown) return request.socket.destroy();
    const body = await text(request);
    await front.before?.(request);
    const [status, reply] = await Promise.resolve()
      .then(() => answer(request, body))
      .catch((error) => {
        front.breaches.push(error.stack);
        return [500, '{}'];
      });
    response.writeHead(status, { 'content-type': 'application/json' }).end(reply);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return Object.assign(front, {
    url: `http://127.0.0.1:${server.address().port}`,
    stop() {
      server.closeAllConnections();
      return once(server.close(), 'close');
    },
  });
}
