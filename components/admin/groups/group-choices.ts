import { loadAll } from '@/components/admin/load';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import { listGroups } from '@/lib/engine/customers/groups';

export const mayRegroup = ({ store, holds }: View): boolean => !store?.sharesCustomers || holds('editSharedGroups');

/** None, for staff who may not read groups. */
export async function groupChoices({ may }: View): Promise<Choice[]> {
  return may(listGroups) ? (await loadAll(listGroups)).map(({ id, name }) => ({ value: id, label: name })) : [];
}
