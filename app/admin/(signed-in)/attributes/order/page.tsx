export { AttributeOrderScreen as default } from '@/components/admin/products/order-screens';
