import type { IncomingMessage, ServerResponse } from 'node:http';
import { setImmediate } from 'node:timers/promises';

/** Closing at once could reset the connection before a caller who is still sending has read the answer. */
const LINGER_MS = 5000;

/** Node would invite every body. This way, a caller who has asked first never sends one that is refused unseen. */
export function inviteBodyOnceRead(request: IncomingMessage, response: ServerResponse): void {
  request.on('newListener', function invite(event: string | symbol): void {
    if (event !== 'data' && event !== 'readable') return;
    request.off('newListener', invite);
    if (!response.headersSent) response.writeContinue();
  });
}

/** Node would go on taking in a body after it has been refused, for as long as the caller cared to send. */
export function dropUnreadBody(request: IncomingMessage): void {
  if (request.complete) return;
  const { socket } = request;
  setTimeout(() => request.complete || socket.destroy(), LINGER_MS).unref();
}

/** Gives the body and leaves it in the request for the next reader, or gives null as soon as it is over the limit. */
export async function peekAtBody(request: IncomingMessage, maxBytes: number): Promise<Buffer | null> {
  if (Number(request.headers['content-length']) > maxBytes) return null;
  // Listening to a body that has already turned out empty would end it, and the next reader would wait for ever.
  await setImmediate();
  if (request.complete && request.readableLength === 0) return Buffer.alloc(0);
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('readable', function gather(): void {
      // A read that found nothing would end the stream.
      while (request.readableLength > 0) {
        const chunk: Buffer = request.read();
        chunks.push(chunk);
        size += chunk.length;
      }
      if (size <= maxBytes && !request.complete) return;
      request.off('readable', gather);
      const body = size > maxBytes ? null : Buffer.concat(chunks);
      if (body) request.unshift(body);
      // A route handler gets a `Request`, which refuses a stream that admits to having been read.
      Object.defineProperty(request, 'readableDidRead', { value: false });
      resolve(body);
    });
  });
}
