'use client';

import type { ReactNode } from 'react';
import { useForm } from '@/components/storefront/use-form';
import { submitCoupon } from './coupon-action';
import type { CouponBox } from './coupon-box';
import { CouponFields } from './coupon-fields';

export function CouponForm({ cartId, box }: { cartId: string; box: CouponBox }): ReactNode {
  const [state, form] = useForm(submitCoupon);
  return (
    <form {...form}>
      <input type="hidden" name="cartId" value={cartId} />
      <CouponFields box={box} state={state} />
    </form>
  );
}
