export { CategoryOrderScreen as default } from '@/components/admin/products/order-screens';
