export { addGiftToCart, getRegistry, searchRegistries } from './guests';
export { getMyRegistry, listMyRegistries } from './own-registries';
export { addRegistryItem, removeRegistryItem, updateRegistryItem } from './save-items';
export { createRegistry, deleteMyRegistry, renewRegistryLink, updateMyRegistry } from './save-registry';
export { getStaffRegistry, listRegistries, moderateRegistry } from './staff-registries';
