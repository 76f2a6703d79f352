import type { ReactNode } from 'react';
import type { SearchParams } from '@/components/admin/list/query';
import { CouponsScreen } from '@/components/admin/promotions/coupons/coupons-screen';
import { loadPromotion, type PromotionPageProps } from '@/components/admin/promotions/promotion-frame';

export default async function CouponsPage(
  props: PromotionPageProps & { searchParams: Promise<SearchParams> },
): Promise<ReactNode> {
  return <CouponsScreen promotion={await loadPromotion(props)} params={await props.searchParams} />;
}
