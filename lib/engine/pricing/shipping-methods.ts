import { defineOperation } from '@/lib/platform/operations/define';
import { methodEditing } from './method-editing';

const editing = methodEditing('shipping');

export const listShippingMethods = defineOperation({
  name: 'listShippingMethods',
  summary: "List the store's shipping methods, and the modules that it can add",
  route: 'GET /admin/shipping-methods',
  access: { panel: 'shipping', right: 'read' },
  ...editing.list,
});

export const getShippingMethod = defineOperation({
  name: 'getShippingMethod',
  summary: 'Read how a shipping method is set up',
  route: 'GET /admin/shipping-methods/{code}',
  access: { panel: 'shipping', right: 'read' },
  ...editing.get,
});

export const createShippingMethod = defineOperation({
  name: 'createShippingMethod',
  summary: 'Add a shipping method',
  route: 'POST /admin/shipping-methods',
  status: 201,
  access: { panel: 'shipping', right: 'insert' },
  ...editing.create,
});

export const updateShippingMethod = defineOperation({
  name: 'updateShippingMethod',
  summary: 'Set up, switch or move a shipping method',
  route: 'PATCH /admin/shipping-methods/{code}',
  access: { panel: 'shipping', right: 'edit' },
  ...editing.update,
});

export const deleteShippingMethod = defineOperation({
  name: 'deleteShippingMethod',
  summary: 'Delete a shipping method',
  route: 'DELETE /admin/shipping-methods/{code}',
  access: { panel: 'shipping', right: 'delete' },
  ...editing.remove,
});
