import type { IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { asFailure, bodyOf, type FetchLimits, requestOutside, webAddress } from './fetch-outside';

interface Call {
  method?: string;
  headers?: HeadersInit;
  body?: BodyInit | Uint8Array | null;
  signal?: AbortSignal | null;
}

export type GuardedFetch = (address: string | URL, call?: Call) => Promise<Response>;

const WITHOUT_BODY = [204, 205, 304];

/**
 * A `fetch` behind the guard, for a library that takes one. It follows no redirect, and rejects with a `FetchFailure`.
 * `isTrusted` is for an address that a super user named.
 */
export function guardedFetch({ isTrusted, ...limits }: FetchLimits & { isTrusted?: boolean }): GuardedFetch {
  return async (address, { method, headers, body, signal: given } = {}) => {
    const signal = AbortSignal.any([AbortSignal.timeout(limits.seconds * 1000), ...(given ? [given] : [])]);
    const url = webAddress(String(address));
    // A request works out the bytes and the type of any kind of body.
    const request = new Request(url, { method, headers, body: body as BodyInit | undefined });
    let response: IncomingMessage | undefined;
    try {
      response = await requestOutside(url, {
        signal,
        isTrusted,
        method: request.method,
        headers: Object.fromEntries(request.headers),
        body: request.body ? Buffer.from(await request.arrayBuffer()) : undefined,
      });
      const content = new Uint8Array(await buffer(bodyOf(response, limits, signal)));
      const status = response.statusCode ?? 0;
      const answered = Object.entries(response.headersDistinct).flatMap(([name, values = []]) =>
        values.map((value): [string, string] => [name, value]),
      );
      return new Response(WITHOUT_BODY.includes(status) ? null : content, { status, headers: answered });
    } catch (error) {
      throw asFailure(error, signal);
    } finally {
      response?.destroy();
    }
  };
}
