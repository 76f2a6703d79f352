export { createApiKey, listApiKeyRoles, listApiKeys, revokeApiKey } from './api-keys/manage-keys';
export { createRole, deleteRole, getRole, listRoles, updateRole } from './roles';
export { createSuperUser, listSuperUsers, resetStaffPassword } from './staff-accounts';
export { setStaffLanguage } from './staff-language';
export {
  changeStaffPassword,
  disableStaffTwoStep,
  enableStaffTwoStep,
  mailStaffReset,
  prepareStaffTwoStep,
  requestStaffReset,
  setStaffPassword,
} from './staff-security';
export { claimStaffLogin, getStaffProfile, offerStaffLogin, signInStaff, signOutStaff } from './staff-sessions';
export {
  getStaffMember,
  inviteStaff,
  listStaff,
  listStoreRoles,
  removeStaffMember,
  updateStaffMember,
} from './store-staff';
export { deleteUser, getUser, inviteUser, listUsers, sendUserLink, setUserRoles, updateUser } from './users';
