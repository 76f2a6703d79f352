import { defineOperation } from '@/lib/platform/operations/define';
import { methodEditing } from './method-editing';

const editing = methodEditing('total');

export const listOrderTotals = defineOperation({
  name: 'listOrderTotals',
  summary: "List the store's order totals, and the modules that it can add",
  route: 'GET /admin/order-totals',
  access: { panel: 'settings', right: 'read' },
  ...editing.list,
});

export const getOrderTotal = defineOperation({
  name: 'getOrderTotal',
  summary: 'Read how an order total is set up',
  route: 'GET /admin/order-totals/{code}',
  access: { panel: 'settings', right: 'read' },
  ...editing.get,
});

export const createOrderTotal = defineOperation({
  name: 'createOrderTotal',
  summary: 'Add an order total',
  route: 'POST /admin/order-totals',
  status: 201,
  access: { panel: 'settings', right: 'edit' },
  ...editing.create,
});

export const updateOrderTotal = defineOperation({
  name: 'updateOrderTotal',
  summary: 'Set up, switch or move an order total',
  route: 'PATCH /admin/order-totals/{code}',
  access: { panel: 'settings', right: 'edit' },
  ...editing.update,
});

export const deleteOrderTotal = defineOperation({
  name: 'deleteOrderTotal',
  summary: 'Delete an order total',
  route: 'DELETE /admin/order-totals/{code}',
  access: { panel: 'settings', right: 'edit' },
  ...editing.remove,
});
