'use server';

import { refresh } from 'next/cache';
import type { FormState } from '@/lib/web/form-state';
import { changeCoupons } from './change-coupons';

export async function submitCoupon(_previous: FormState, data: FormData): Promise<FormState> {
  const state = await changeCoupons(data);
  refresh();
  return state;
}
