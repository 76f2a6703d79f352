export { AccountScreen as default } from '@/components/admin/staff/account-screen';
