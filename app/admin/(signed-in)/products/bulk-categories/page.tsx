export { BulkCategoriesScreen as default } from '@/components/admin/products/bulk/bulk-screens';
