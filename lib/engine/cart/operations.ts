export { addCartLine, changeCartLine, removeCartLine } from './cart-lines';
export { createCart, getCart, quoteCart, updateCart } from './carts';
export { getMyCart, mergeGuestCart } from './customer-cart';
export { explainPrice } from './explain-price';
export { addCartGiftCard, removeCartGiftCard } from './gift-cards';
export { previewLines, topUpCart } from './loose-lines';
