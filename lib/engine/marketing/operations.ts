export * from './consent/operations';
export { getGroupTerms, updateGroupTerms } from './groups/terms';
export * from './mailings/operations';
export { findPriceWatches, findRestocked, mailPriceDrops, mailRestocked } from './notifications/jobs';
export {
  listMyNotifications,
  requestStockNotification,
  stopMyNotification,
  watchProduct,
} from './notifications/requests';
export { deleteNotification, listNotifications } from './notifications/staff-notifications';
export { getMailedNotifications, stopMailedNotifications } from './notifications/stop-links';
export * from './registries/operations';
export { getRelations, updateRelations } from './relations/edit-relations';
export { getCartSuggestions, getRelatedProducts } from './relations/suggestions';
export * from './reminders/operations';
export { deleteReview, getReview, listReviews, updateReview } from './reviews/moderation';
export { deleteMyReview, getMyReview, listMyReviews, writeReview } from './reviews/own-reviews';
export { listProductReviews } from './reviews/product-reviews';
export { getReviewSettings, updateReviewSettings } from './reviews/settings';
export { countSales } from './sales/count-sales';
export { showNewSales } from './sales/sweeps';
export * from './wish-lists/operations';
