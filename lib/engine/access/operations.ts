export { createSuperUser, listSuperUsers, resetStaffPassword } from './staff-accounts';
export { getStaffProfile, signInStaff, signOutStaff } from './staff-sessions';
