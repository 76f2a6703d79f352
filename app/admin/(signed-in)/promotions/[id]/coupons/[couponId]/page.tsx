import type { ReactNode } from 'react';
import { CouponScreen } from '@/components/admin/promotions/coupons/coupon-screen';

export default async function CouponPage({ params }: { params: Promise<{ couponId: string }> }): Promise<ReactNode> {
  return <CouponScreen id={(await params).couponId} />;
}
