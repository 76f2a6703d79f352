export const MAX_QUANTITY = 9999;
export const MAX_LINES = 250;
/** How long a cart that nobody touches is kept. */
export const CART_DAYS = 60;
export const MAX_GIFT_CARDS = 10;
