export { exportDocuments, listDocuments } from './documents/books';
export {
  downloadDocument,
  downloadMyDocument,
  downloadOrderDocument,
  downloadPackingList,
} from './documents/downloads';
export * from './downloads/operations';
export { changeShippingAddress, updateOrder } from './edit-order';
export {
  createOrderStatus,
  deleteOrderStatus,
  getOrderStatus,
  listOrderStatuses,
  updateOrderStatus,
} from './edit-statuses';
export * from './gifts/operations';
export { cancelOrder, changeOrderStatus, clearAttention, commentOnOrder, reinstateOrder } from './handle-order';
export { openAccountFromOrder } from './order-accounts';
export { writeOrderMail } from './order-mail';
export { findOrdersToFollowUp, followUpOrder } from './payments/follow-up';
export { getGatewayExchange, listGatewayHistory } from './payments/gateway-history';
export { markPaid, undoPayment } from './payments/mark-paid';
export { receivePaymentNotification } from './payments/notifications';
export { checkOrderPayment, payOrder } from './payments/pay-order';
export { refundOrder } from './payments/refund-order';
export { settleRefund } from './payments/stuck-refunds';
export { placeOrder } from './place-order';
export { requestReturn } from './returns/open-return';
export { createReturn, listReturns, updateReturn } from './returns/staff-returns';
export { buyAgain, cancelMyOrder, getCartOrder, getMyOrder, listMyOrders } from './shopper-orders';
export { getOrder, listOrders } from './staff-orders';
export * from './store-templates';
