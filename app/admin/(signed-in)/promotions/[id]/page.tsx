import { redirect } from 'next/navigation';
import { promotionPath } from '@/components/admin/promotions/paths';
import type { PromotionPageProps } from '@/components/admin/promotions/promotion-frame';

export default async function PromotionPage({ params }: PromotionPageProps): Promise<never> {
  redirect(promotionPath((await params).id));
}
