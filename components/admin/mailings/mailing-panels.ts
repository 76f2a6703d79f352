import type { Panel } from '@/components/admin/panels/panel';
import { mailingList } from './mailing-list';
import { reminderForm } from './reminder-form';
import { subscriberList } from './subscriber-list';

export const mailingPanels: Panel[] = [{ list: mailingList }, { list: subscriberList }, { form: reminderForm }];
