import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { createServer as createListener, type Server as Listener } from 'node:net';
import { listenAddresses } from '@/lib/platform/config/listen-addresses';
import { answerHealth, type Endpoint, pathOf } from '@/lib/platform/telemetry/endpoints';
import { observeRequest } from './request-log';
import { dropUnreadBody, inviteBodyOnceRead } from './unread-bodies';

/** A process's HTTP server. It logs each request, answers `/metrics`, and knows how to drain. */
export class FrontDoor {
  private readonly server: Server = createServer((request, response) => this.receive(request, response));
  private readonly listeners: Listener[] = [];
  private readonly unanswered = new Set<ServerResponse>();
  private isDraining = false;

  constructor(
    private readonly serve: Endpoint,
    private readonly metrics: Endpoint | undefined,
  ) {
    // Longer than a proxy or a client keeps an idle connection, so that neither sends on one that is being closed.
    this.server.keepAliveTimeout = 125_000;
    // Node's five minutes for a whole request would cut off the upload of a large download.
    this.server.requestTimeout = 3_600_000;
    this.server.on('checkContinue', (request, response) => {
      inviteBodyOnceRead(request, response);
      this.receive(request, response);
    });
  }

  /** `localhost` is two addresses on most machines, and a server listens on one. */
  async open(port: number): Promise<void> {
    for (const [index, address] of (await listenAddresses()).entries()) {
      const listener =
        index === 0
          ? this.server
          : createListener({ noDelay: true, allowHalfOpen: true }, (socket) => this.server.emit('connection', socket));
      await once(listener.listen(port, address), 'listening');
      this.listeners.push(listener);
    }
  }

  /**
   * `/healthz` says so at once. The door stays open until the requests in hand at the end of the notice are answered,
   * since Next.js answers a server action that redirects by asking this server for the next page.
   */
  async drain(notice: Promise<void>): Promise<void> {
    this.isDraining = true;
    for (const response of this.unanswered) response.shouldKeepAlive = false;
    await notice;
    this.server.closeIdleConnections();
    await this.allAnswered();
    for (const listener of this.listeners) listener.close();
    while (this.unanswered.size > 0) await this.allAnswered();
  }

  private allAnswered(): Promise<unknown> {
    return Promise.all([...this.unanswered].map((response) => new Promise((done) => response.once('close', done))));
  }

  private receive(request: IncomingMessage, response: ServerResponse): void {
    this.unanswered.add(response);
    response.once('close', () => {
      this.unanswered.delete(response);
      dropUnreadBody(request);
    });
    if (this.isDraining) response.shouldKeepAlive = false;
    observeRequest(request, response, () => {
      const path = pathOf(request);
      if (this.isDraining && path === '/healthz') answerHealth(response, 'draining');
      else if (this.metrics && path === '/metrics') this.metrics(request, response);
      else this.serve(request, response);
    });
  }
}
