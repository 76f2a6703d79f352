import type { Treatment } from '@/lib/engine/mall/copying/treatment';
import { accountConsents, consents } from '@/lib/engine/marketing/consent/schema';
import { mailingRecipients, mailings, mailingTargets } from '@/lib/engine/marketing/mailings/schema';
import { cartReminders, reminderSettings } from '@/lib/engine/marketing/reminders/schema';

export const mailingTreatments: Treatment[] = [
  // Consent was given to one store, and not to its clone.
  {
    table: consents,
    clone: 'skip',
    sharing: 'stays',
    export: { without: [consents.stopToken, consents.confirmToken] },
  },
  { table: accountConsents, clone: 'skip', sharing: 'follows', export: 'include' },
  { table: mailings, clone: 'skip', sharing: 'stays', export: 'include' },
  { table: mailingTargets, clone: 'skip', sharing: 'follows', export: 'include' },
  { table: mailingRecipients, clone: 'skip', sharing: 'follows', export: 'include' },
  { table: reminderSettings, clone: 'copy', sharing: 'stays', export: 'include' },
  { table: cartReminders, clone: 'skip', sharing: 'stays', export: 'skip' },
];
