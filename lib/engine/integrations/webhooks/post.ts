import type { IncomingMessage } from 'node:http';
import type { DeliveryRow, EndpointRow, Try } from '@/lib/engine/tenancy/webhooks/schema';
import { asFailure, requestOutside, webAddress } from '@/lib/platform/net/fetch-outside';
import { signedHeaders } from './signing';

const TIMEOUT_MS = 10_000;
const ANSWER_BYTES = 1000;

/** One try. It follows no redirect, and a failure is its result and no error. */
export async function post(endpoint: EndpointRow, { id, payload }: DeliveryRow): Promise<Try> {
  const start = new Date();
  const body = payload ?? '';
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const headers = { 'content-type': 'application/json', ...signedHeaders(endpoint, id, body, start) };
  const request = { method: 'POST', headers, body: Buffer.from(body), isTrusted: endpoint.isTrusted, signal };
  const outcome = await requestOutside(webAddress(endpoint.url), request).then(
    async (response) => ({ status: response.statusCode ?? null, failure: null, answer: await beginningOf(response) }),
    (error: unknown) => ({ status: null, failure: asFailure(error, signal).reason, answer: '' }),
  );
  return {
    at: start.toISOString(),
    milliseconds: Date.now() - start.getTime(),
    ...outcome,
    isPrivate: endpoint.isTrusted,
  };
}

/** The status has settled the try, so a body that breaks off or never ends changes nothing. */
async function beginningOf(response: IncomingMessage): Promise<string> {
  let read = Buffer.alloc(0);
  try {
    for await (const chunk of response) {
      read = Buffer.concat([read, chunk]);
      if (read.length >= ANSWER_BYTES) break;
    }
  } catch {
    // What has arrived is kept.
  } finally {
    response.destroy();
  }
  // PostgreSQL cannot store a NUL.
  return read.subarray(0, ANSWER_BYTES).toString().replaceAll('\0', '');
}
