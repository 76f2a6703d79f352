export { getMyWishList, listMyWishLists } from './read-wish-lists';
export { createWishList, deleteWishList, renameWishList } from './save-wish-list';
export { addWish, moveWish, moveWishToCart, removeWish } from './wishes';
