import { createHash, randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { POLICY_HEADER } from './content-policy';

const NONCE = /'nonce-([^']+)'/;

/** Tells Next.js the nonce to give its scripts, in case it renders a page for this request. */
export function drawNonce(request: IncomingMessage): string {
  const nonce = randomUUID();
  request.headers[POLICY_HEADER] = `script-src 'nonce-${nonce}'`;
  return nonce;
}

export const nonceOf = (headers: Pick<Headers, 'get'>): string =>
  NONCE.exec(headers.get(POLICY_HEADER) ?? '')?.[1] ?? randomUUID();

/**
 * A page that is sent twice can keep no nonce, so its policy names its inline scripts by their hashes. Only those that
 * were rendered with the nonce: one that had slipped in with a store's text would lack it.
 */
export function withHashesForNonce(policy: string, html: Buffer): string {
  const nonce = NONCE.exec(policy)?.[1];
  if (!nonce) return policy;
  const hashes = new Set<string>();
  const mark = ` nonce="${nonce}"`;
  for (let at = html.indexOf(mark); at >= 0; at = html.indexOf(mark, at + 1)) {
    const tag = html.lastIndexOf('<', at);
    if (html.toString('latin1', tag, tag + '<script '.length) !== '<script ') continue;
    const start = html.indexOf('>', at) + 1;
    const script = html.subarray(start, html.indexOf('</script>', start));
    if (script.length > 0) hashes.add(`'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  }
  return policy.replace(NONCE, [...hashes].join(' '));
}
