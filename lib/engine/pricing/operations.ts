export {
  createDeliveryArea,
  deleteDeliveryArea,
  getDeliveryArea,
  listDeliveryAreas,
  updateDeliveryArea,
} from './delivery-areas';
export { checkGiftCard, getGiftCardOffer } from './gifts/cards';
export { getGiftKinds, getProductGift, setProductGift } from './gifts/gift-products';
export * from './order-totals';
export * from './payment-methods';
export * from './promotions/operations';
export * from './shipping-methods';
