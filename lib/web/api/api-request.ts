import type { RequestHeaders } from '@/lib/web/request';

/** The part of a `Request` that the API reads, which Node's own request can stand in for. */
export interface ApiRequest {
  method: string;
  url: string;
  headers: RequestHeaders & Iterable<[string, string]>;
  body: { values(options: { preventCancel: true }): AsyncIterable<Uint8Array> } | null;
}
