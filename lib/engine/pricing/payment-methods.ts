import { defineOperation } from '@/lib/platform/operations/define';
import { methodEditing } from './method-editing';

const editing = methodEditing('payment');

export const listPaymentMethods = defineOperation({
  name: 'listPaymentMethods',
  summary: "List the store's payment methods, and the modules that it can add",
  route: 'GET /admin/payment-methods',
  access: { panel: 'payments', right: 'read' },
  ...editing.list,
});

export const getPaymentMethod = defineOperation({
  name: 'getPaymentMethod',
  summary: 'Read how a payment method is set up',
  route: 'GET /admin/payment-methods/{code}',
  access: { panel: 'payments', right: 'read' },
  ...editing.get,
});

export const createPaymentMethod = defineOperation({
  name: 'createPaymentMethod',
  summary: 'Add a payment method',
  route: 'POST /admin/payment-methods',
  status: 201,
  access: { panel: 'payments', right: 'insert' },
  ...editing.create,
});

export const updatePaymentMethod = defineOperation({
  name: 'updatePaymentMethod',
  summary: 'Set up, switch or move a payment method',
  route: 'PATCH /admin/payment-methods/{code}',
  access: { panel: 'payments', right: 'edit' },
  ...editing.update,
});

export const deletePaymentMethod = defineOperation({
  name: 'deletePaymentMethod',
  summary: 'Delete a payment method',
  route: 'DELETE /admin/payment-methods/{code}',
  access: { panel: 'payments', right: 'delete' },
  ...editing.remove,
});
