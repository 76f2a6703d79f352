import { editPath } from '@/components/admin/sections';

export const promotionPath = (id: string): string => editPath('promotions', id);
export const couponsPath = (promotionId: string): string => `/admin/promotions/${promotionId}/coupons`;
