import type { ReactNode } from 'react';
import { EditPromotionScreen } from '@/components/admin/promotions/editor/editor-screens';
import { loadPromotion, type PromotionPageProps } from '@/components/admin/promotions/promotion-frame';

export default async function EditPromotionPage(props: PromotionPageProps): Promise<ReactNode> {
  return <EditPromotionScreen promotion={await loadPromotion(props)} />;
}
