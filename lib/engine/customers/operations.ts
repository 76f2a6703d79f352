export { changeMyPassword, getMe, registerCustomer, updateMe } from './account';
export { addMyAddress, deleteMyAddress, listMyAddresses, updateMyAddress } from './address-book';
export { shopAsCustomer } from './assisted-logins';
export { createGroup, deleteGroup, getGroup, listGroups, updateGroup } from './groups';
export {
  clearCustomerTwoStep,
  getCustomer,
  listCustomers,
  sendCustomerReset,
  updateAddressFields,
  updateCustomer,
} from './manage-customers';
export { applyForGroup, withdrawGroupApplication } from './membership/apply';
export { decideGroupApplication } from './membership/decide';
export { getMyMembership } from './membership/own-membership';
export { getGroupApplication, listGroupApplications } from './membership/read-applications';
export {
  disableCustomerTwoStep,
  enableCustomerTwoStep,
  mailCustomerReset,
  prepareCustomerTwoStep,
  requestCustomerReset,
  setCustomerPassword,
} from './security';
export { claimCustomerLogin, offerCustomerLogin, signInCustomer, signOutCustomer } from './sessions';
export { confirmCustomerSignOn, deleteMyConnection, finishCustomerSignOn, getMyWaysIn } from './sign-on';
