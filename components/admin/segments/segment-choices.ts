import { loadAll } from '@/components/admin/load';
import type { View } from '@/components/admin/view';
import type { Choice } from '@/components/ui/fields';
import { listBannerSegments, listPromotionSegments, listSegments } from '@/lib/engine/segments/read-segments';

/** Ids with their names, by whichever right the reader has. */
export async function segmentChoices({ may }: View): Promise<Choice[]> {
  const list = [listPromotionSegments, listBannerSegments, listSegments].find(may);
  const segments = list ? await loadAll<{ id: string; name: string }>(list) : [];
  return segments.map(({ id, name }) => ({ value: id, label: name }));
}
