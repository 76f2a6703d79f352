import { once } from 'node:events';
import { type AddressInfo, createServer, type Socket } from 'node:net';
import { createInterface } from 'node:readline';

export interface MailSink {
  url: string;
  /** When each address was first mailed, by `performance.now()`. */
  arrivals: Map<string, number>;
  close(): void;
}

/** An SMTP server on loopback that takes every mail, and keeps none. */
export async function openMailSink(): Promise<MailSink> {
  const arrivals = new Map<string, number>();

  function serve(socket: Socket): void {
    let recipient = '';
    let isInMessage = false;
    socket.setNoDelay().write('220 sink\r\n');
    createInterface(socket)
      .on('error', () => {})
      .on('line', (line) => {
        if (isInMessage && line !== '.') return;
        if (isInMessage && !arrivals.has(recipient)) arrivals.set(recipient, performance.now());
        recipient = /^RCPT TO:<(.*)>/.exec(line)?.[1] ?? recipient;
        isInMessage = line === 'DATA';
        socket.write(isInMessage ? '354 go on\r\n' : '250 ok\r\n');
      });
  }

  const server = createServer(serve).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `smtp://127.0.0.1:${(server.address() as AddressInfo).port}`, arrivals, close: () => server.close() };
}
