export { LookScreen as default } from '@/components/admin/content/look/look-screen';
