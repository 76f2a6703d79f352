// The web process. The `galleria` command starts it, with the database already migrated.
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { createServer as createListener } from 'node:net';
import next from 'next';
import { listenForInvalidations } from '@/lib/platform/cache/invalidation';
import { environment } from '@/lib/platform/config/environment';
import { listenAddresses } from '@/lib/platform/config/listen-addresses';
import { serveUntilStopped } from '@/lib/platform/service';
import { installPageCache } from './page-cache/install';
import { withDecodablePath } from './request';

await serveUntilStopped(async () => {
  const { PORT, GALLERIA_BEHIND_PROXY } = environment();
  const addresses = await listenAddresses();
  const [first = ''] = addresses;
  // Where Next.js asks itself for the page that a server action redirects to. Node cannot resolve *.localhost.
  process.env.__NEXT_PRIVATE_ORIGIN = `http://${first.includes(':') ? `[${first}]` : first}:${PORT}`;

  installPageCache();
  await listenForInvalidations();
  const app = next({ dev: process.env.NODE_ENV !== 'production', hostname: 'localhost', port: PORT });
  await app.prepare();
  const handle = app.getRequestHandler();

  const server = createServer((request, response) => {
    if (!GALLERIA_BEHIND_PROXY) {
      request.headers['x-forwarded-for'] = request.socket.remoteAddress;
      request.headers['x-forwarded-proto'] = 'http';
    }
    request.url &&= withDecodablePath(request.url);
    void handle(request, response);
  });
  // Longer than a proxy or a client keeps an idle connection, so that neither sends on one that is being closed.
  server.keepAliveTimeout = 125_000;
  // Node's five minutes for a whole request would cut off the upload of a large download.
  server.requestTimeout = 3_600_000;
  await listenOnAll(server, addresses, PORT);

  return async () => {
    await once(server.close(), 'close');
  };
});

/** `localhost` is two addresses on most machines, and a server listens on one. */
async function listenOnAll(server: Server, [first, ...others]: string[], port: number): Promise<void> {
  await once(server.listen(port, first), 'listening');
  for (const address of others) {
    const listener = createListener({ noDelay: true, allowHalfOpen: true }, (socket) =>
      server.emit('connection', socket),
    );
    await once(listener.listen(port, address), 'listening');
  }
}
