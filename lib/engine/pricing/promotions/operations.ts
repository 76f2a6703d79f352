export { exportCoupons, getCoupon, listCoupons } from './read-coupons';
export { getPromotion, listPromotionModules, listPromotions } from './read-promotions';
export { createCoupon, deleteCoupon, deleteUnusedCoupons, generateCoupons, updateCoupon } from './save-coupons';
export { createPromotion, deletePromotion, updatePromotion } from './save-promotion';
