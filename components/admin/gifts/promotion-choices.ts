import { loadAll } from '@/components/admin/load';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import { listPromotions } from '@/lib/engine/pricing/promotions/read-promotions';

export async function promotionChoices({ may }: View): Promise<Choice[]> {
  const promotions = may(listPromotions) ? await loadAll(listPromotions) : [];
  return promotions.map(({ id, name }) => ({ value: id, label: name }));
}
