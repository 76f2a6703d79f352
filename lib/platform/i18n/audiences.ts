// Who reads which section of the messages. One that is not named here is read by both shoppers and staff.

import type { Messages } from './catalogues';

type Section = keyof Messages;

const shoppersOnly: Section[] = [
  'storefront',
  'pdf',
  'mailLabels',
  'creditReasons',
  'chargeDescription',
  'nothingToPay',
  'otherPayment',
  'paymentFailedLater',
];
const staffOnly: Section[] = [
  'apiReference',
  'admin',
  'import',
  'mall',
  'moduleSettings',
  'scheduledJobs',
  'jobLog',
  'promotionReasons',
  'roleNames',
  'privilegeNeeded',
  'attention',
  'bookColumns',
  'orderEvents',
];
/** These are Liquid, or belong to its editor. */
const forMailTemplates: Section[] = ['mailTemplates', 'mailSample', 'mailServer', 'mailParts'];

export type Audience = 'shoppers' | 'staff';

export function isReadBy(audience: Audience, key: string): boolean {
  const others: string[] = [...forMailTemplates, ...(audience === 'staff' ? shoppersOnly : staffOnly)];
  return !others.includes(key.split('.')[0] ?? '');
}

/** Only the server puts these into words, so the admin's pages need not carry them. */
const serverOnly: Section[] = [
  'apiReference',
  'refusals',
  'scheduledJobs',
  'jobLog',
  'privilegeNeeded',
  'mall',
  'attention',
  'orderEvents',
  'bookColumns',
  'couponRefusals',
  'promotionReasons',
];

export function forAdminBrowser(messages: Messages): Partial<Messages> {
  const isNeeded = (section: string): boolean => isReadBy('staff', section) && !serverOnly.includes(section as Section);
  return Object.fromEntries(Object.entries(messages).filter(([section]) => isNeeded(section)));
}
