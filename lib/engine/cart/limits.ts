export const MAX_QUANTITY = 9999;
export const MAX_LINES = 250;
/** How long a guest's browser remembers an untouched cart, and a store keeps it unless its schedule says otherwise. */
export const CART_DAYS = 60;
export const MAX_GIFT_CARDS = 10;
