export {
  createDeliveryArea,
  deleteDeliveryArea,
  getDeliveryArea,
  listDeliveryAreas,
  updateDeliveryArea,
} from './delivery-areas';
export * from './order-totals';
export * from './payment-methods';
export * from './promotions/operations';
export * from './shipping-methods';
