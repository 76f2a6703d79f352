import type { SendMailOptions } from 'nodemailer';
import type { Transport } from './transport';

export interface Message {
  /** The same at every try, so that an inbox can drop a second copy. */
  id: string;
  sender: string;
  recipient: string;
  replyTo: string | null;
  subject: string;
  body: string;
  html: string;
  oneClickUrl: string | null;
}

export function toSendOptions(message: Message, { from }: Transport): SendMailOptions {
  const { id, sender, recipient, replyTo, subject, body, html, oneClickUrl } = message;
  return {
    from: { name: sender, address: from },
    to: { name: '', address: recipient },
    replyTo: replyTo ? { name: '', address: replyTo } : undefined,
    messageId: `<${id}@${from.split('@').at(-1)}>`,
    subject,
    headers: {
      // Keeps out-of-office replies away.
      'Auto-Submitted': 'auto-generated',
      ...(oneClickUrl && {
        // Prepared, so that it is not folded, which some inboxes cannot read.
        'List-Unsubscribe': { prepared: true, value: `<${new URL(oneClickUrl).href}>` },
        'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
      }),
    },
    text: body,
    html,
  };
}
