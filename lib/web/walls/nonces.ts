// A cached page is sent with the policy, and so the nonce, that it was rendered with. Anyone can read that one, but too
// late to use it: the page's content was fixed before, and an edit is rendered with a new nonce.

import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { POLICY_HEADER } from './content-policy';

/** Tells Next.js the nonce to give its scripts, in case it renders a page for this request. */
export function drawNonce(request: IncomingMessage): string {
  const nonce = randomUUID();
  request.headers[POLICY_HEADER] = `script-src 'nonce-${nonce}'`;
  return nonce;
}

export const nonceOf = (headers: Pick<Headers, 'get'>): string =>
  /'nonce-([^']+)'/.exec(headers.get(POLICY_HEADER) ?? '')?.[1] ?? randomUUID();
