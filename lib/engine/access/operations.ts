export { createApiKey, listApiKeyRoles, listApiKeys, revokeApiKey } from './api-keys/manage-keys';
export { checkIdentityProvider } from './providers/check-provider';
export { createIdentityProvider, deleteIdentityProvider, updateIdentityProvider } from './providers/edit-providers';
export { listSignOnChoices } from './providers/offers';
export { getIdentityProvider, listIdentityProviders } from './providers/read-providers';
export { addRoleRule, deleteRoleRule } from './providers/role-rules';
export { createRole, deleteRole, getRole, listRoles, updateRole } from './roles';
export { beginSignOn } from './sign-on/code-flow';
export { confirmStaffSignOn, finishStaffSignOn } from './sign-on/staff-sign-on';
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
export {
  deleteUser,
  deleteUserConnection,
  getUser,
  inviteUser,
  listUsers,
  sendUserLink,
  setUserRoles,
  updateUser,
} from './users';
