import type { Tab } from '@/components/admin/tabs';
import { listSubscribers } from '@/lib/engine/marketing/consent/staff-subscribers';
import { listMailings } from '@/lib/engine/marketing/mailings/read-mailings';
import { getReminderSettings } from '@/lib/engine/marketing/reminders/settings';

export const mailingTabs: Tab[] = [
  { name: 'mailings', operation: listMailings },
  { name: 'subscribers', operation: listSubscribers },
  { name: 'cart-reminder', operation: getReminderSettings },
];
