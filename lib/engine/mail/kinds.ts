import { messagesFor } from '@/lib/platform/i18n/messages';

export const notificationMailKinds = ['back-in-stock', 'price-drop'] as const;
export type NotificationMailKind = (typeof notificationMailKinds)[number];

export const storeMailKinds = [
  'welcome',
  'reset',
  'confirmation',
  'status',
  'return',
  'refund',
  ...notificationMailKinds,
  'downloads',
  'group-approved',
  'group-declined',
  'staff-application',
  'newsletter',
  'cart-reminder',
  'gift',
  'staff-order',
  'staff-return',
  'staff-attention',
  'staff-stock',
  'staff-contact',
] as const;

/** The mall's reset goes to staff, and to the customers of every shared pool. */
export const mallMailKinds = ['reset', 'invitation', 'appointment', 'merge', 'connection'] as const;

export type MailKind = (typeof storeMailKinds)[number] | (typeof mallMailKinds)[number];

export const signInKinds: MailKind[] = ['reset', 'invitation', 'merge', 'connection'];

/** Their readers must be able to stop them. */
export const stoppableKinds: MailKind[] = [...notificationMailKinds, 'cart-reminder'];

/** These are of no use without their `link`. */
export const linkKinds: MailKind[] = [...signInKinds, 'newsletter'];

export const statusTemplateCode = (status: string): string => `status-${status}`;

export interface Template {
  subject: string;
  body: string;
}

export function shippedTemplate(kind: MailKind, language: string): Template {
  const { subject, body } = messagesFor(language).mailTemplates[kind];
  return { subject, body };
}
