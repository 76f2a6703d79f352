import type { Tab } from '@/components/admin/tabs';
import { listGroups } from '@/lib/engine/customers/groups';
import { listGroupApplications } from '@/lib/engine/customers/membership/read-applications';

export const groupTabs: Tab[] = [
  { name: 'groups', operation: listGroups },
  { name: 'group-applications', operation: listGroupApplications },
];
