import type { Tab } from '@/components/admin/tabs';
import { getLanguages } from '@/lib/engine/tenancy/languages';
import { listRewordings } from '@/lib/engine/tenancy/rewordings/store-rewordings';

export const languageTabs: Tab[] = [
  { name: 'languages', operation: getLanguages },
  { name: 'rewordings', operation: listRewordings },
];
