import type { IncomingMessage } from 'node:http';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';

const LEVEL = 4;

export const acceptsGzip = ({ headers }: IncomingMessage): boolean =>
  /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(headers['accept-encoding'] ?? '');

/** In memory of its own: zlib answers with a slice of a larger buffer, which a cache would hold without counting it. */
export async function gzipped(bytes: Uint8Array): Promise<Uint8Array> {
  return new Uint8Array(await promisify(gzip)(bytes, { level: LEVEL }));
}
