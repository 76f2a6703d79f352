import { once } from 'node:events';
import { createServer } from 'node:http';
import ipaddr from 'ipaddr.js';
import sharp from 'sharp';
import { onTestFinished } from 'vitest';
import { environment } from '@/lib/platform/config/environment';

/** A server on loopback for one test. `asked` lists the requests that reached it. */
export async function localServer(answer, address = '127.0.0.1') {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(`${request.headers.host}${request.url}`);
    answer(request, response);
  });
  await once(server.listen(0, address), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const { port } = server.address();
  return { asked, port, url: `http://${address}:${port}` };
}

/** Changes the operator's settings of this process for one test. */
export function withOutbound({ isOn = true, allow = [] }) {
  const settings = environment();
  const before = { ...settings };
  Object.assign(settings, { GALLERIA_OUTBOUND: isOn, GALLERIA_OUTBOUND_ALLOW: allow.map(ipaddr.parseCIDR) });
  onTestFinished(() => void Object.assign(settings, before));
}

export const png = (background) =>
  sharp({ create: { width: 8, height: 8, channels: 3, background } })
    .png()
    .toBuffer();
