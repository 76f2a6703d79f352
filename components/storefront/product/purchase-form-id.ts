/** For buttons that stand outside the purchase form and send it. */
export const PURCHASE_FORM = 'purchase';
