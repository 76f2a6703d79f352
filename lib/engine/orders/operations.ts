export { recordRefund, updateOrder } from './edit-order';
export { placeOrder } from './place-order';
export { getMyOrder, listMyOrders } from './shopper-orders';
export { getOrder, listOrders } from './staff-orders';
