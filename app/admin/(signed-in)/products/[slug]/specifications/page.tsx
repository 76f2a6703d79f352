export { SpecificationsScreen as default } from '@/components/admin/products/specifications/specifications-screen';
