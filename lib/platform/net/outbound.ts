import { lookup } from 'node:dns/promises';
import ipaddr from 'ipaddr.js';
import { environment } from '@/lib/platform/config/environment';

export const refusalReasons = ['outboundOff', 'privateHost', 'unknownHost'] as const;

/** Why a host that a user named may not be called. */
export class OutboundRefusal extends Error {
  constructor(readonly reason: (typeof refusalReasons)[number]) {
    super(reason);
  }
}

/**
 * The address to connect to for a host that a user named. The caller uses it as it is, since a second lookup could
 * give another. Only a super user's choice may lie on the mall's own network.
 */
export async function outboundAddress(host: string, isTrusted: boolean): Promise<string> {
  if (!environment().GALLERIA_OUTBOUND) throw new OutboundRefusal('outboundOff');
  const addresses = await lookup(host, { all: true, order: 'ipv4first' }).catch(() => []);
  if (!addresses[0]) throw new OutboundRefusal('unknownHost');
  const isPublic = addresses.every(({ address }) => ipaddr.process(address).range() === 'unicast');
  if (!isPublic && !isTrusted) throw new OutboundRefusal('privateHost');
  return addresses[0].address;
}
