import { once } from 'node:events';
import { createServer } from 'node:net';
import { environment } from './environment';

/** Resolves to the reason that the port cannot be had, such as EADDRINUSE, or to null when it can. */
export async function refusalOfPort(port: number, address: string): Promise<string | null> {
  const probe = createServer();
  try {
    await once(probe.listen(port, address), 'listening');
    await once(probe.close(), 'close');
    return null;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code ?? 'EUNKNOWN';
  }
}

/** Browsers and tools disagree on which loopback address `localhost` means, so it stands for both. */
export async function listenAddresses(): Promise<string[]> {
  const { GALLERIA_LISTEN } = environment();
  if (GALLERIA_LISTEN !== 'localhost') return [GALLERIA_LISTEN];
  const hasIpv6 = (await refusalOfPort(0, '::1')) === null;
  return hasIpv6 ? ['127.0.0.1', '::1'] : ['127.0.0.1'];
}
