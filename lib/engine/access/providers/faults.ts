import type { Messages } from '@/lib/platform/i18n/messages';
import { FetchFailure } from '@/lib/platform/net/fetch-outside';

export type ProviderFault = keyof Messages['admin']['single-sign-on']['faults'];

/** An error, and those that it wraps. */
const causesOf = (error: unknown): Error[] => (error instanceof Error ? [error, ...causesOf(error.cause)] : []);

/** The `error` of an OAuth answer, such as `access_denied`. */
export const oauthErrorIn = (error: unknown): unknown => Object(error).error;

/** Why talking to a provider failed, as far as a super user can act on it. */
export function faultIn(error: unknown): ProviderFault {
  const { reason } = causesOf(error).find((cause) => cause instanceof FetchFailure) ?? {};
  if (reason === 'outboundOff' || reason === 'privateHost' || reason === 'unknownHost') return reason;
  if (reason) return 'unreachable';
  const { status, cause } = Object(error);
  if (status === 401 || cause?.status === 401) return 'wrongClient';
  if (oauthErrorIn(error) === 'invalid_client' || oauthErrorIn(error) === 'unauthorized_client') return 'wrongClient';
  return cause?.attribute === 'issuer' ? 'otherIssuer' : 'notUnderstood';
}

/** For the log. The errors themselves carry the provider's answer, and with it tokens. */
export const describeFault = (error: unknown): string =>
  [...causesOf(error).map(({ message }) => message), oauthErrorIn(error)].filter(Boolean).join(': ');
