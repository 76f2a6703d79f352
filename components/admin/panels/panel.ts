import type { FormDescription } from '@/components/admin/form/description';
import type { ListDescription } from '@/components/admin/list/description';
export interface Panel {
  list?: ListDescription;
  form?: FormDescription;
}
