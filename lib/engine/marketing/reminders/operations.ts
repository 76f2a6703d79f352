export { findLeftCarts, remindOfCarts } from './remind';
export { getRemindedCart, restoreRemindedCart } from './return-to-cart';
export { getReminderSettings, updateReminderSettings } from './settings';
