export { getMe, registerCustomer, signInCustomer, signOutCustomer } from './account';
export { getCustomer, listCustomers, updateCustomer } from './manage-customers';
