import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import { environment } from '@/lib/platform/config/environment';

export const refusalReasons = ['outboundOff', 'privateHost', 'unknownHost'] as const;

/** Why a host that a user named may not be called. */
export class OutboundRefusal extends Error {
  constructor(readonly reason: (typeof refusalReasons)[number]) {
    super(reason);
  }
}

/** Gives a host's addresses. */
export type Resolver = (host: string) => Promise<string[]>;

const systemResolver: Resolver = async (host) =>
  (await lookup(host, { all: true, order: 'ipv4first' })).map(({ address }) => address);

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

export function isPermitted(text: string): boolean {
  const address = ipaddr.process(text);
  const isIn = ([network, bits]: typeof GLOBAL_IPV6): boolean =>
    network.kind() === address.kind() && address.match(network, bits);
  const isPublic = address.range() === 'unicast' && (address.kind() === 'ipv4' || isIn(GLOBAL_IPV6));
  return isPublic || environment().GALLERIA_OUTBOUND_ALLOW.some(isIn);
}

/**
 * An address, or a name that no public DNS answers for. Any other name may be a merchant's, who could point it at the
 * mall's own network after a super user has entered it for them.
 */
export const isLocalName = (host: string): boolean =>
  isIP(host) !== 0 || /^[^.]+$|\.(localhost|internal|local|home\.arpa)$/i.test(host);

/**
 * The address to connect to for a host that a user named. The caller uses it as it is, since a second lookup could
 * give another. Only a super user's choice, or what the operator allows, may lie on the mall's own network.
 */
export async function outboundAddress(host: string, isTrusted: boolean, resolve = systemResolver): Promise<string> {
  if (!environment().GALLERIA_OUTBOUND) throw new OutboundRefusal('outboundOff');
  const addresses = await resolve(host).catch(() => []);
  if (!addresses[0]) throw new OutboundRefusal('unknownHost');
  if (!isTrusted && !addresses.every(isPermitted)) throw new OutboundRefusal('privateHost');
  return addresses[0];
}
