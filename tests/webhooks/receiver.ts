import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished } from 'vitest';
import { storeEventTypes } from '@/lib/engine/tenancy/webhooks/event-types';
import { eventually } from '../mail/smtp';
import { localServer } from '../support/picture-server';

export const accept = (response) => response.end('Thanks');
export const hangUp = (response) => response.socket.destroy();

/**
 * An endpoint with a server of its own on loopback, which only a super user may name. `answer` can be replaced.
 * `requests` has all that reached it.
 */
export async function listenTo(root, events = storeEventTypes, prefix = '/admin') {
  const receiver = { answer: accept, requests: [] };
  const server = await localServer(async (request, response) => {
    const received = { body: await text(request), headers: request.headers, path: request.url };
    receiver.requests.push(received);
    receiver.answer(response, received);
  });
  const { id, secret } = await root.post(`${prefix}/webhooks`, { name: 'Receiver', url: `${server.url}/in`, events });
  const path = `${prefix}/webhooks/${id}`;
  onTestFinished(() => root.request('DELETE', path));
  const log = async (query = '') =>
    (await root.get(`${prefix}/webhook-deliveries?endpointId=${id}&limit=250&${query}`)).items.reverse();
  let read = 0;

  /** The next so many events, as the reference library verifies them. */
  async function next(count) {
    await eventually(() => expect(receiver.requests.length).toBeGreaterThanOrEqual(read + count));
    read += count;
    return receiver.requests
      .slice(read - count, read)
      .map(({ body, headers }) => new Webhook(secret).verify(body, headers));
  }
  const nextTypes = async (count) => (await next(count)).map(({ type }) => type);
  /** Waits until the log has deliveries in just these states. */
  const settled = (...statuses) =>
    eventually(async () => {
      const items = await log();
      expect(items.map(({ status, tries }) => (tries.length > 0 ? status : 'untried'))).toEqual(statuses);
      return items;
    });
  return Object.assign(receiver, { id, secret, path, url: server.url, log, next, nextTypes, settled });
}
