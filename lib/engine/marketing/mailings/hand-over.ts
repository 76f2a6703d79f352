import type { NodemailerError, Transporter } from 'nodemailer';
import { type Message, toSendOptions } from '@/lib/platform/mail/message';
import { failureOf, type Transport } from '@/lib/platform/mail/transport';
import type { Result } from './recipients';

const MOST_DEFERRALS = 3;

export interface Line {
  transport: Transport;
  transporter: Transporter;
}

/** Throws if the server cannot be reached or signed in to, before any recipient is at stake. */
export async function openLine(transport: Transport): Promise<Line> {
  const transporter = await transport.open();
  await transporter.verify();
  return { transport, transporter };
}

/** `pauses` if the next mail would most likely fare the same. */
export async function handOver(
  { transport, transporter }: Line,
  message: Message,
  deferrals: number,
): Promise<Result & { pauses?: boolean }> {
  try {
    await transporter.sendMail(toSendOptions(message, transport));
    return { outcome: 'sent', failure: null };
  } catch (error) {
    const { command, responseCode, code, syscall } = error as NodemailerError & NodeJS.ErrnoException;
    const failure = failureOf(error);
    if (command === 'API') return { outcome: 'refused', failure };
    const wasNotTaken = responseCode !== undefined || syscall === 'connect' || code === 'EDNS';
    // The server may have taken it before the line went dead, and a second copy is worse than none.
    if (!wasNotTaken) return { outcome: 'unsure', failure, pauses: true };
    if (command !== 'RCPT TO' && command !== 'DATA') return { outcome: 'waiting', failure, pauses: true };
    if (Number(responseCode) >= 500 || deferrals === MOST_DEFERRALS) return { outcome: 'refused', failure };
    // It goes to the back of the queue.
    return { outcome: 'waiting', deferrals: deferrals + 1, failure, pauses: true };
  }
}
