import type { Tab } from '@/components/admin/tabs';
import { getFieldRules } from '@/lib/engine/fields/edit-rules';
import { listCustomFields } from '@/lib/engine/fields/read-fields';

export const fieldTabs: Tab[] = [
  { name: 'custom-fields', operation: listCustomFields },
  { name: 'field-rules', operation: getFieldRules },
];
