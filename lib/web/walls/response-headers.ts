import type { IncomingMessage, ServerResponse } from 'node:http';
import { environment } from '@/lib/platform/config/environment';
import { adminPolicy, DATA_POLICY, POLICY_HEADER, plainPagePolicy } from './content-policy';
import { drawNonce } from './nonces';

const NO_PAGE = /^\/(api\/(?!reference(\/|$))|_next\/|media\/|healthz$|embed\.js$|favicon\.svg$)/;
/** Mail and the embed show these on other sites. */
const FOR_ANY_SITE = /^\/(media\/|embed\.js$)/;
const ADMIN = /^\/admin(\/|$)/;

const UNUSED_FEATURES = 'camera=(), microphone=(), geolocation=(), payment=(), usb=(), display-capture=()';
/** Not for subdomains: those of a store's own domain are not the mall's to bind. */
const ALWAYS_HTTPS = 'max-age=31536000';

/** Next.js lets these win over a route's own. Middleware replaces the policy of a storefront's pages. */
export function setSecurityHeaders(request: IncomingMessage, response: ServerResponse, path: string): void {
  response.setHeader('x-content-type-options', 'nosniff');
  response.setHeader('referrer-policy', 'same-origin');
  response.setHeader('permissions-policy', UNUSED_FEATURES);
  response.setHeader('x-frame-options', 'SAMEORIGIN');
  response.setHeader('cross-origin-resource-policy', FOR_ANY_SITE.test(path) ? 'cross-origin' : 'same-origin');
  if (environment().GALLERIA_BEHIND_PROXY) response.setHeader('strict-transport-security', ALWAYS_HTTPS);

  const nonce = drawNonce(request);
  if (NO_PAGE.test(path)) {
    // A browser would refuse to open a sandboxed file that has an opener policy too.
    response.setHeader(POLICY_HEADER, DATA_POLICY);
    return;
  }
  response.setHeader(POLICY_HEADER, ADMIN.test(path) ? adminPolicy(nonce) : plainPagePolicy(nonce));
  response.setHeader('cross-origin-opener-policy', 'same-origin');
}
